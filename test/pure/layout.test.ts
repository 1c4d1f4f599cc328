import { readdirSync, readFileSync, statSync } from "node:fs";
import { Buffer } from "node:buffer";
import { dirname, join } from "node:path";
import { CORE_BASE64 } from "../../runtime/core/generated/wasm.ts";
import { assert, ROOT, run, test } from "../support/harness.ts";

const LAYERS = [
  "base",
  "core",
  "spec",
  "codec",
  "descriptor",
  "transport",
  "socket",
  "model",
  "families",
  "state",
  "cli",
];
const sources = ["runtime", "adapters", "specs"].flatMap((folder) =>
  readdirSync(ROOT + folder, { recursive: true }).filter((file) => file.endsWith(".ts")).map((file) =>
    `${folder}/${file}`
  )
);

/** Relative imports as paths from the root; others as they are written. */
function importsOf(file: string, withTypes: boolean): string[] {
  return [
    ...readFileSync(ROOT + file, "utf8").matchAll(
      /^(?:import|export) (type )?[^;"]*?from "([^"]+)"|import\("([^"]+)"\)[^;]*;$/gm,
    ),
  ]
    .filter(([whole, isType]) => withTypes || !(isType || whole.startsWith("import(")))
    .map(([, , path, dynamic]) => path ?? dynamic)
    .map((path) => path.startsWith(".") ? join(dirname(file), path) : path);
}

const layerOf = (file: string) => LAYERS.indexOf(/^runtime\/(\w+)\//.exec(file)?.[1]);

test("imports point one way, and only the transports import the adapters", () => {
  for (const file of sources.filter((file) => file.startsWith("runtime/") && file !== "runtime/index.ts")) {
    for (const imported of importsOf(file, true)) {
      assert.ok(layerOf(imported) <= layerOf(file), `${file} imports ${imported}`);
      assert.ok(
        !imported.startsWith("adapters/") || file.startsWith("runtime/transport/"),
        `${file} imports ${imported}`,
      );
    }
  }
});

test("no file of the runtime imports itself through others, even for types", () => {
  const cleared = new Set();
  const visit = (file: string, path: string[]) => {
    assert.ok(!path.includes(file), [...path.slice(path.indexOf(file)), file].join(" imports "));
    if (cleared.has(file) || !sources.includes(file)) return;
    const dynamic = [...readFileSync(ROOT + file, "utf8").matchAll(/import\("(\.[^"]+)"\)/g)]
      .map(([, imported]) => join(dirname(file), imported));
    for (const imported of [...importsOf(file, true), ...dynamic]) visit(imported, [...path, file]);
    cleared.add(file);
  };
  for (const file of sources.filter((file) => file.startsWith("runtime/"))) visit(file, []);
  assert.ok(cleared.has("runtime/core/core.ts"));
});

test("no folder of the runtime has more than 16 files", () => {
  const files = readdirSync(`${ROOT}runtime`, { recursive: true })
    .filter((path) => statSync(`${ROOT}runtime/${path}`).isFile());
  for (const [folder, { length }] of Map.groupBy(files, (file) => dirname(file))) {
    assert.ok(length <= 16, `runtime/${folder} has ${length} files`);
  }
});

test("the library, the bundled specs and the family modules load no third-party code", () => {
  const reached = new Set(sources.filter((file) => /^(runtime\/index.ts|runtime\/families\/|specs\/)/.test(file)));
  for (const file of reached) {
    for (const imported of importsOf(file, false).filter((path) => !path.startsWith("node:"))) {
      assert.ok(sources.includes(imported), `${file} imports ${imported}`);
      reached.add(imported);
    }
  }
  assert.ok(reached.has("runtime/core/core.ts"));
});

test("the route module loads the rare kinds of link only on demand", () => {
  const reached = new Set(["runtime/families/route/index.ts"]);
  for (const file of reached) if (sources.includes(file)) importsOf(file, false).forEach((each) => reached.add(each));
  assert.ok(reached.has("runtime/families/route/link/kinds/vxlan.ts"));
  assert.deepEqual([...reached].filter((file) => /kinds\/rare\/|macsec/.test(file)), []);
});

test("only the Wi-Fi and SAR modules load the nl80211 spec", () => {
  const spec = "specs/generated/nl80211.ts";
  const loadsSpec = (entry: string) => {
    const reached = new Set([join(entry)]);
    for (const file of reached) {
      if (sources.includes(file)) importsOf(file, false).forEach((imported) => reached.add(imported));
    }
    return reached.has(spec);
  };
  const { exports } = JSON.parse(readFileSync(`${ROOT}deno.json`, "utf8"));
  assert.deepEqual(Object.keys(exports).filter((name) => loadsSpec(exports[name])).sort(), [
    "./nl80211",
    "./sar",
    "./specs/nl80211",
  ]);
});

test("every bundled spec is exported", () => {
  const { exports } = JSON.parse(readFileSync(`${ROOT}deno.json`, "utf8"));
  for (const file of readdirSync(`${ROOT}specs/generated`).filter((file) => file.endsWith(".ts"))) {
    assert.equal(exports[`./specs/${file.slice(0, -3)}`], `./specs/generated/${file}`);
  }
});

test("the core has no imports and no SIMD", () => {
  const binary = Buffer.from(CORE_BASE64, "base64");
  assert.deepEqual(WebAssembly.Module.imports(new WebAssembly.Module(binary)), []);
  // Binaryen refuses a module that uses a feature which it was not given.
  const features = [
    "--mvp-features",
    "--enable-bulk-memory",
    "--enable-sign-ext",
    "--enable-nontrapping-float-to-int",
    "--enable-mutable-globals",
  ];
  run("sh", [
    "-c",
    `cat >"$0" && node node_modules/.bin/wasm-opt ${features.join(" ")} "$0"; status=$?; rm "$0"; exit $status`,
    run("mktemp", []).trim(),
  ], { input: binary, cwd: ROOT });
});

test.run();
