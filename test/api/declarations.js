// Every declaration that the package's modules reach, in one text with no comments.

import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";

/** The options of links follow from their registry. The report shows what that comes to, and not how it is worked out. */
function withLinkKindsSpelledOut(report) {
  const definition = /^const (\w+): LinkKindDefinition<([^]*?)>;\n\n/gm;
  const options = new Map([...report.matchAll(definition)].map(([, name, type]) => [name, type]));
  const registry = /^declare namespace (?:usual|rare) \{\n +export \{\n([^}]*)\}\n\}\n\n/gm;
  const members = [...report.matchAll(registry)].flatMap(([, names]) => names.split(",")).map((entry) =>
    entry.trim().split(" as ")
  )
    .map(([name, kind = name]) => `${kind}: ${options.get(name)};`.replace(/^/gm, "    ")).sort();
  return report.replace(definition, "").replace(registry, "").replace(/^interface LinkKindDefinition<[^]*?^\}\n\n/m, "")
    .replace(/^type Registry = typeof usual & typeof rare;\n\n/m, "")
    .replace(/^type LinkOptionsByKind = [^]*?^\};/m, `interface LinkOptionsByKind {\n${members.join("\n")}\n}`);
}

/** `modules` maps each exported name, such as "./route", to its source file. */
export function declarationsOf(root, modules) {
  const folder = mkdtempSync(`${tmpdir()}/nlwasm-api-`);
  try {
    const tsc = [`${root}node_modules/typescript/bin/tsc`, "--noCheck", "--emitDeclarationOnly", "--outDir", folder];
    execFileSync("node", tsc, { cwd: root, stdio: "inherit" });
    // Through one entry point, what several modules share is shown once.
    const entry = `${folder}/entry.d.ts`;
    const lines = Object.entries(modules).map(([name, source]) =>
      `export * as nlwasm${name.slice(1).replace(/\W/g, "_")} from "${source.replace(/\.ts$/, ".js")}";\n`
    );
    writeFileSync(entry, lines.join(""));
    writeFileSync(`${folder}/package.json`, '{ "name": "nlwasm", "type": "module" }');
    symlinkSync(`${root}node_modules`, `${folder}/node_modules`);
    const compilerOptions = { strict: true, target: "esnext", module: "nodenext", lib: ["esnext", "dom"], types: [] };
    const silent = { default: { logLevel: "none" } };
    const config = ExtractorConfig.prepare({
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: entry,
        compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
        apiReport: {
          enabled: true,
          reportFileName: "all",
          reportFolder: folder,
          reportTempFolder: `${folder}/draft`,
          includeForgottenExports: true,
        },
        newlineKind: "lf",
        messages: {
          compilerMessageReporting: { default: { logLevel: "error" } },
          extractorMessageReporting: silent,
          tsdocMessageReporting: silent,
        },
      },
      packageJsonFullPath: `${folder}/package.json`,
    });
    const messageCallback = (message) => message.handled = message.logLevel !== "error";
    if (!Extractor.invoke(config, { localBuild: true, messageCallback }).succeeded) {
      throw new Error("the declarations do not stand on their own");
    }
    const report = /```ts\n\n([^]*)```/.exec(readFileSync(`${folder}/all.api.md`, "utf8"))[1];
    return withLinkKindsSpelledOut(report.replace(/^ *\/\/.*\n/gm, "").replace(/\s*\/\*\*[^]*?\*\//g, ""));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
