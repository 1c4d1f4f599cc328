// The settings that other WireGuard apps add to their files.

interface OtherApp {
  readonly names: readonly string[];
  /** Follows "is a setting of". */
  readonly description: string;
  /** Whether the tunnel still works, and carries no less, without these settings. */
  readonly maySkip: boolean;
}

const OTHER_APPS: readonly OtherApp[] = [{
  names: ["IncludedApplications", "ExcludedApplications"],
  description: "the Android app, and here every program uses the tunnel",
  maySkip: true,
}, {
  names: "Jc Jmin Jmax S1 S2 S3 S4 H1 H2 H3 H4 I1 I2 I3 I4 I5".split(" "),
  description: "AmneziaWG, whose protocol the kernel's WireGuard does not speak",
  maySkip: false,
}];

export function findOtherAppKey(written: string): { description: string; maySkip: boolean } | undefined {
  for (const { names, description, maySkip } of OTHER_APPS) {
    const name = names.find((known) => known.toLowerCase() === written.toLowerCase());
    if (name) return { description: `${name} is a setting of ${description}`, maySkip };
  }
}
