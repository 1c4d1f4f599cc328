// What a program that was written against one report of declarations would miss in another. Types are compared by
// their shape, so only the names that the modules export matter.

import { createRequire } from "node:module";

/** The project's own TypeScript has no JavaScript API. */
const ts = createRequire(createRequire(import.meta.url).resolve("@microsoft/api-extractor"))("typescript");
const { ObjectFlags, SignatureKind, SymbolFlags, TypeFlags } = ts;

/** Who makes a value: the program, the library, or for a type that is exported by name, either. */
const [GIVEN, RETURNED, EITHER] = ["given", "returned", "either"];
const OPPOSITE = { [GIVEN]: RETURNED, [RETURNED]: GIVEN, [EITHER]: EITHER };

const isOptional = (symbol) => (symbol.flags & SymbolFlags.Optional) !== 0;
const membersOf = (type) => type.isUnion() ? type.types : [type];
const isShape = (type) => type.isIntersection() ? type.types.every(isShape) : (type.flags & TypeFlags.Object) !== 0;
const under = (step, faults) => faults.map((fault) => ({ ...fault, path: step + fault.path }));

/** A fault is `{ id, path, text }`. Of those with one cause, the one with the shortest path is kept. */
function distinct(faults) {
  const byLength = faults.toSorted((one, other) => other.path.length - one.path.length);
  return [...new Map(byLength.map((fault) => [fault.id, fault])).values()];
}

class Comparison {
  /** Released types that the library hands out. */
  returned = new Set();
  #checker;
  #program;
  #known = new Map();
  #openGenerics = [];

  constructor(program) {
    this.#program = program;
    this.#checker = program.getTypeChecker();
  }

  #text = (type) => this.#checker.typeToString(type);

  /** A type that depends on a type parameter stands for all that it can become. */
  #widest(type) {
    const isGeneric = membersOf(type).flatMap((member) => member.isIntersection() ? member.types : member)
      .some(({ flags }) => flags & TypeFlags.InstantiableNonPrimitive);
    return isGeneric ? this.#checker.getBaseConstraintOfType(type) ?? this.#checker.getUnknownType() : type;
  }

  #isBuiltIn(type) {
    return type.symbol?.flags & (SymbolFlags.Class | SymbolFlags.Interface) &&
      this.#program.isSourceFileDefaultLibrary(type.symbol.declarations[0].getSourceFile());
  }

  /** The name of a symbol key ends in a number that differs between files. */
  #fieldsOf(type) {
    return new Map(
      this.#checker.getPropertiesOfType(type).filter(({ name }) => !/^(__)?#/.test(name))
        .map((field) => [field.name.replace(/^__(@\w+)@\d+$/, "$1"), field]),
    );
  }

  types(releasedType, presentType, side) {
    const [old, now] = [this.#widest(releasedType), this.#widest(presentType)];
    if (side === RETURNED) this.returned.add(old);
    if (old === now || (side === GIVEN && now.flags & TypeFlags.Unknown)) return [];
    if (side === RETURNED && old.flags & (TypeFlags.Void | TypeFlags.Unknown)) return [];
    const key = `${old.id} ${now.id} ${side}`;
    if (!this.#known.has(key)) {
      // A type that contains itself is taken to fit there.
      this.#known.set(key, []);
      const isOneShape = isShape(old) && isShape(now);
      const faults = isOneShape
        ? this.#shapes(old, now, side)
        : membersOf(old).flatMap((member) => this.#member(member, old, now, side));
      this.#known.set(key, distinct(faults));
    }
    return this.#known.get(key);
  }

  /** A member of a released union must be in the present one. A wider type, such as `string`, does not count. */
  #member(member, old, now, side) {
    const text = `no longer has ${this.#text(member)}`;
    const lost = [{ id: `${old.id} ${member.id}`, path: "", text, isLiteral: member.isLiteral() }];
    if (member.flags & TypeFlags.Never || membersOf(now).includes(member)) return [];
    if (!isShape(member)) {
      const isSame = (other) => !isShape(other) && this.#text(other) === this.#text(member);
      return membersOf(now).some(isSame) ? [] : lost;
    }
    const tries = [];
    for (const other of membersOf(now).filter((each) => isShape(each) && this.#mayBe(member, each))) {
      tries.push(this.types(member, other, side));
      if (tries.at(-1).length === 0) return [];
    }
    // `{ kind: "a" | "b" }` may have become two members, each of which lacks only what the other has.
    const parts = tries.filter((faults) => faults.every(({ isLiteral, path }) => isLiteral && /^\.\w+$/.test(path)));
    if (parts.length > 0) return parts[0].filter(({ id }) => parts.every((part) => part.some((one) => one.id === id)));
    const [tag] = this.#tagsOf(member).filter(([, values]) => values.length === 1);
    const closest = tries.sort((one, other) => one.length - other.length)[0];
    return closest ? under(tag ? `{${tag[0]}: ${this.#text(tag[1][0])}}` : "", closest) : lost;
  }

  /** The required fields whose values are fixed texts, such as `kind`. */
  #tagsOf(type) {
    return [...this.#fieldsOf(type)].filter(([name, field]) => /^(kind|type|name|op)$/.test(name) && !isOptional(field))
      .map(([name, field]) => [name, membersOf(this.#checker.getTypeOfSymbol(field))])
      .filter(([, values]) => values.every((value) => value.isStringLiteral()));
  }

  #mayBe(member, other) {
    const fields = this.#fieldsOf(other);
    const builtInName = (type) => this.#isBuiltIn(type) ? type.symbol.name.replace("Readonly", "") : "";
    const isFunction = (type) => type.getCallSignatures().length > 0;
    return builtInName(member) === builtInName(other) && isFunction(member) === isFunction(other) &&
      this.#tagsOf(member).every(([name, values]) =>
        fields.has(name) &&
        membersOf(this.#checker.getTypeOfSymbol(fields.get(name))).some((one) => values.includes(one))
      );
  }

  #shapes(old, now, side) {
    const checker = this.#checker;
    const fault = (text) => [{ id: `${old.id} ${text}`, path: "", text }];
    const isList = (type) => checker.isArrayType(type) || checker.isTupleType(type);
    if (isList(old) || this.#isBuiltIn(old)) {
      const isWidening = checker.isArrayType(old) && checker.isArrayType(now) &&
        (now.symbol.name === "ReadonlyArray") === (side === GIVEN);
      const isSameKind = checker.isTupleType(old) ? checker.isTupleType(now) : old.symbol === now.symbol || isWidening;
      const argumentsOf = (type) => type.objectFlags & ObjectFlags.Reference ? checker.getTypeArguments(type) : [];
      const [olds, nows] = [argumentsOf(old), argumentsOf(now)];
      if (!isSameKind || nows.length < olds.length) return fault(`is no longer ${this.#text(old)}`);
      return olds.flatMap((one, at) => under(isList(old) ? "[]" : "", this.types(one, nows[at], side)));
    }
    // A method such as `join(): Report<Row & Other>` would make new types for ever.
    const generic = old.objectFlags & ObjectFlags.Reference ? old.target : undefined;
    if (generic && this.#openGenerics.filter((open) => open === generic).length > 1) return [];
    this.#openGenerics.push(generic);
    const faults = [
      ...this.#fields(old, now, side),
      ...this.#signatures(old, now, side, SignatureKind.Call),
      ...this.#signatures(old, now, side, SignatureKind.Construct),
      ...checker.getIndexInfosOfType(old).filter(({ type }) => !(type.flags & TypeFlags.Never)).flatMap((index) => {
        const present = checker.getIndexInfosOfType(now).find(({ keyType }) => keyType === index.keyType);
        return present ? under("[key]", this.types(index.type, present.type, side)) : fault("no longer takes any key");
      }),
    ];
    this.#openGenerics.pop();
    return faults;
  }

  #fields(old, now, side) {
    const [olds, nows] = [this.#fieldsOf(old), this.#fieldsOf(now)];
    const fault = (name, field, text) => {
      const declaration = field.declarations?.[0];
      return { id: `${declaration?.pos ?? old.id} ${name} ${text}`, path: `.${name}`, text };
    };
    const faults = [...olds].flatMap(([name, field]) => {
      const present = nows.get(name);
      if (!present) return fault(name, field, "is gone");
      if (side === GIVEN && isOptional(field) && !isOptional(present)) return fault(name, field, "is now required");
      if (side === RETURNED && !isOptional(field) && isOptional(present)) {
        return fault(name, field, "may now be absent");
      }
      const [one, other] = [field, present].map((symbol) => this.#checker.getTypeOfSymbol(symbol));
      // A field that is never there only serves to narrow a union.
      return one.flags & TypeFlags.Undefined ? [] : under(`.${name}`, this.types(one, other, side));
    });
    // A result that can be passed back, such as a link, may gain any field: programs do not build it.
    const isResult = this.returned.has(old) && ![...olds.values()].every(isOptional);
    if (side !== GIVEN || isResult) return faults;
    const added = [...nows].filter(([name, field]) => !olds.has(name) && !isOptional(field));
    return [...faults, ...added.map(([name, field]) => fault(name, field, "is new and required"))];
  }

  #signatures(old, now, side, kind) {
    const [olds, nows] = [old, now].map((type) => this.#checker.getSignaturesOfType(type, kind));
    return olds.flatMap((signature, at) => {
      const tries = nows.map((present) => this.#signature(signature, present, side));
      if (tries.some((faults) => faults.length === 0)) return [];
      if (nows.length >= olds.length) return tries[at];
      if (nows.length === 0) return { id: `${old.id} call`, path: "", text: "can no longer be called" };
      const text = `has lost the overload ${this.#checker.signatureToString(signature).slice(0, 100)}`;
      return { id: `${signature.declaration?.pos} overload`, path: "", text };
    });
  }

  #signature(old, now, side) {
    const checker = this.#checker;
    const fault = (name, text) => ({ id: `${old.declaration?.pos} ${name} ${text}`, path: `(${name})`, text });
    // The program calls a function, unless it gave that function.
    const resultSide = side === GIVEN ? GIVEN : RETURNED;
    const faults = old.parameters.flatMap((parameter, at) => {
      if (at >= now.parameters.length) return fault(parameter.name, "is gone");
      const [one, other] = [parameter, now.parameters[at]].map((symbol) => checker.getTypeOfSymbol(symbol));
      return under(`(${parameter.name})`, this.types(one, other, OPPOSITE[resultSide]));
    });
    if (resultSide === RETURNED && now.minArgumentCount > old.minArgumentCount) {
      faults.unshift(fault(now.parameters[old.minArgumentCount].name, "is now required"));
    }
    return [...faults, ...under("()", this.types(old.getReturnType(), now.getReturnType(), resultSide))];
  }

  /** Compares two modules, or two things that they export. */
  symbols(old, now) {
    const checker = this.#checker;
    const resolved = (symbol) => symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    [old, now] = [resolved(old), resolved(now)];
    const gone = (text) => ({ id: Symbol(), path: "", text });
    if (old.flags & SymbolFlags.Module) {
      const present = new Map(checker.getExportsOfModule(now).map((symbol) => [symbol.name, symbol]));
      return checker.getExportsOfModule(old).flatMap((symbol) =>
        under(
          `.${symbol.name}`,
          present.has(symbol.name) ? this.symbols(symbol, present.get(symbol.name)) : [gone("is gone")],
        )
      );
    }
    const meanings = [
      [SymbolFlags.Value, "value", checker.getTypeOfSymbol, RETURNED],
      [SymbolFlags.Type, "type", checker.getDeclaredTypeOfSymbol, EITHER],
    ];
    return meanings.filter(([flag]) => old.flags & flag).flatMap(([flag, meaning, typeOf, side]) =>
      now.flags & flag ? this.types(typeOf(old), typeOf(now), side) : gone(`is no longer a ${meaning}`)
    );
  }

  forgetFaults() {
    this.#known.clear();
  }
}

const OPTIONS = { strict: true, exactOptionalPropertyTypes: true, target: ts.ScriptTarget.ESNext, types: [] };
/** A report's declarations lack `declare`. */
const NEEDS_DECLARE = 1046;
const libraries = new Map();

function programOf(reports) {
  const host = ts.createCompilerHost(OPTIONS);
  const readLibrary = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (!(name in reports)) return libraries.get(name) ?? libraries.set(name, readLibrary(name, version)).get(name);
    // Each entry point is a namespace of the report.
    const modules = reports[name].match(/(?<=^declare namespace )nlwasm\w*/gm);
    return ts.createSourceFile(name, `${reports[name]}\nexport { ${modules} };\n`, version);
  };
  return ts.createProgram(Object.keys(reports), OPTIONS, host);
}

/** One line for each break, with the path that leads to it from an export. */
export function brokenTypes(released, present) {
  const program = programOf({ "/released.d.ts": released, "/present.d.ts": present });
  const files = program.getRootFileNames().map((name) => program.getSourceFile(name));
  // What does not compile would be `any`, and hide what is gone.
  const errors = files.flatMap((
    file,
  ) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .filter(({ code }) => code !== NEEDS_DECLARE);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, ts.createCompilerHost(OPTIONS)));

  const modules = files.map((file) => program.getTypeChecker().getSymbolAtLocation(file));
  const comparison = new Comparison(program);
  // The first pass learns which types the library hands out.
  comparison.symbols(...modules);
  comparison.forgetFaults();
  return distinct(comparison.symbols(...modules))
    .map(({ path, text }) => `${path.slice(1).replace(/^\w+/, (name) => name.replace("_", "/"))} ${text}`).sort();
}
