/**
 * Every line that the rewrite emits. `%name%` is a hole, and `$cp` stands for a marker that the
 * file does not contain, so no generated name can meet one of the user's. Line breaks mean nothing.
 * The `istanbul` comments keep our branches out of the user's test coverage.
 *
 * What these call in `cachedprop/runtime` is fixed for good: compiled code outlives its compiler.
 */
export const TEMPLATES = {
  importRuntime: `import { %names% } from "cachedprop/runtime";`,
  importName: `%name% as %name%$cp`,
  requireRuntime: `const { %names% } = require("cachedprop/runtime");`,
  requireName: `%name%: %name%$cp`,
  fileVariables: `var %names%;`,

  // With no initialiser, a field is right from the moment it exists, even where TypeScript moves
  // initialisers into the constructor.
  slot: `%static% %slot%;`,
  access: `/* istanbul ignore next */ (self$cp, value$cp, absent$cp) =>
    %slot% in self$cp ? value$cp === absent$cp ? self$cp.%slot% : self$cp.%slot% = value$cp : absent$cp`,

  // An empty field holds undefined, and the runtime's other states are symbols.
  getter: `
    /* istanbul ignore next */ if (%slot% in this) {
      const value$cp = this.%slot%;
      if (value$cp !== void 0 && typeof value$cp !== "symbol") return value$cp;
    }
    return %member%.read(this);`,
  // Apart from the getter, so that the getter stays small enough to inline everywhere.
  firstRead: `/* istanbul ignore next */ function (self$cp) {
    if (!(%slot% in self$cp && this.vacant(self$cp, self$cp.%slot%))) return this.get(self$cp);
    self$cp.%slot% = this.busy;
    try {
      const value$cp = this.run(self$cp);
      return self$cp.%slot% === this.busy && this.plain(value$cp)
        ? self$cp.%slot% = value$cp
        : this.settle(self$cp, value$cp);
    } catch (error$cp) {
      if (self$cp.%slot% === this.busy) self$cp.%slot% = void 0;
      throw this.failed(self$cp, error$cp);
    }
  }`,
  // The runtime copies the value to the first field only when a hit needs no check.
  getterWithOptions: `
    /* istanbul ignore next */ if (%slot% in this) {
      const value$cp = this.%slot%;
      return value$cp !== void 0 ? value$cp : %member%.get(this, this.%table%);
    }
    /* istanbul ignore next */ return %member%.get(this);`,
  privateSetter: `%member%.set.call(this, value$cp);`,
  setterParameter: `value$cp`,
  // A detached method has no `this`, and `in` throws for any primitive.
  method: `
    /* istanbul ignore next */ if (arguments.length <= %count% && typeof this === "%type%" && this !== null && %slot% in this) {
      const value$cp = this.%slot%?.hit(%arguments%);
      if (value$cp !== void 0) return value$cp;
    }
    return %member%.call(this, ...arguments);`,
  // For a bare method of one parameter. Through `hit` alone, a hit takes a quarter longer.
  methodOfOne: `
    /* istanbul ignore next */ if (arguments.length === 1 && typeof this === "%type%" && this !== null && %slot% in this) {
      const table$cp = this.%slot%;
      if (table$cp !== void 0) {
        let value$cp = table$cp.singles.get(%parameter%);
        if (value$cp !== void 0) table$cp.hits++;
        else value$cp = table$cp.hit(1, %parameter%);
        if (value$cp !== void 0) return value$cp;
      }
    }
    return %member%.call(this, ...arguments);`,
  argumentCount: `arguments.length`,
  parameter: `a%index%$cp`,
  // A default keeps it out of the method's `length`.
  uncountedParameter: `%parameter% = void 0`,

  call: `%callee%$cp(%arguments%)`,
  // Rolldown takes `this` in a static initialiser for a side effect, but not inside an arrow.
  pure: `/*#__PURE__*/ (() => %expression%)()`,
  thunk: `() => (%expression%)`,
  assignment: `%variable% = %expression%`,
  assignmentInKey: `(%variable% = (%expression%), %key%)`,
  decorator: `@%expression%`,
  keepSetter: `keepSetter$cp`,
  nothing: `void 0`,
  thisClass: `this`,

  recordField: `static #%name% = %expression%;`,
  recordInField: `%class%.#%name%`,
  recordVariable: `%name% = %expression%;`,
  setUp: `%method%() { %records% } static { %setUp%(this); }`,
  ready: `static { %call%; }`,

  // Where a removed decorator stood, a line break could end a `return` or a `yield`.
  parenthesised: `(%class%)`,
  variables: `let %names%;`,
  scope: `((() => { let %names%; return %class%; })())`,
  // The array keeps `await` from calling a static `then`.
  asyncScope: `((await (async () => { let %names%; return [%class%]; })())[0])`,
  generatorScope: `((yield* (%async% function* () { let %names%; return [%class%]; }).apply(this, arguments))[0])`,
  named: `({ %key%: %class% })[%name%]`,
  computedKey: `[%key%]`,

  endOfConstructor: `%construction%.end(this);`,
  endField: `#%name% = %construction%.end(this);`,
  // A getter's own field, declared last, so that the hook costs no word of its own.
  endInSlot: `/* istanbul ignore next */ %slot% = (%construction%.end(this), %slot% in this ? this.%slot% : void 0);`,
  // Leaving by `break` runs the user's `finally` blocks before the eager getters, and keeps their
  // errors out of the user's `catch`.
  exit: `stay$cp: {
    let result$cp;
    leave$cp: { %statement% break stay$cp; }
    /* istanbul ignore next */ %construction%.end(
      typeof result$cp === "function" || typeof result$cp === "object" && result$cp ? result$cp : this
    );
    return result$cp;
  }`,
  return: `{ result$cp = (%argument%); break leave$cp; }`,
} as const;

// Compiled code passes these numbers to the runtime.
export const FLAGS = { static: 1, private: 2, eager: 4, method: 8 } as const;
export const EAGERNESS = { none: 0, getters: 1, class: 2 } as const;
