/**
 * Every line that the rewrite emits. `template-syntax.ts` says how they are written.
 * The `istanbul` comments keep our branches out of the user's test coverage.
 *
 * What these call in `cachedprop/runtime` is fixed for good: compiled code outlives its compiler.
 */
export const TEMPLATES = {
  importRuntime: { module: `import { %...names% } from "cachedprop/runtime";` },
  importName: { specifiers: `%name% as %local%` },
  requireRuntime: { statements: `const { %...names% } = require("cachedprop/runtime");` },
  requireName: { bindings: `%name%: %local%` },
  fileVariables: { statements: `var %...names%;` },

  // With no initialiser, a field is right from the moment it exists, even where TypeScript moves
  // initialisers into the constructor.
  slot: { members: `#%slot%;` },
  access: {
    expression: `/* istanbul ignore next */ (self$cp, value$cp, absent$cp) =>
      #%slot% in self$cp ? value$cp === absent$cp ? self$cp.#%slot% : self$cp.#%slot% = value$cp : absent$cp`,
  },

  // An empty field holds undefined, and the runtime's other states are symbols.
  getter: {
    statements: `
      /* istanbul ignore next */ if (#%slot% in this) {
        const value$cp = this.#%slot%;
        if (value$cp !== void 0 && typeof value$cp !== "symbol") return value$cp;
      }
      return %member%.read(this);`,
  },
  // Apart from the getter, so that the getter stays small enough to inline everywhere.
  firstRead: {
    expression: `/* istanbul ignore next */ function (self$cp) {
      if (!(#%slot% in self$cp && this.vacant(self$cp, self$cp.#%slot%))) return this.get(self$cp);
      self$cp.#%slot% = this.busy;
      try {
        const value$cp = this.run(self$cp);
        return self$cp.#%slot% === this.busy && this.plain(value$cp)
          ? self$cp.#%slot% = value$cp
          : this.settle(self$cp, value$cp);
      } catch (error$cp) {
        if (self$cp.#%slot% === this.busy) self$cp.#%slot% = void 0;
        throw this.failed(self$cp, error$cp);
      }
    }`,
  },
  // The runtime copies the value to the first field only when a hit needs no check.
  getterWithOptions: {
    statements: `
      /* istanbul ignore next */ if (#%slot% in this) {
        const value$cp = this.#%slot%;
        return value$cp !== void 0 ? value$cp : %member%.get(this, this.#%table%);
      }
      /* istanbul ignore next */ return %member%.get(this);`,
  },
  privateSetter: { statements: `%member%.set.call(this, value$cp);` },
  // A detached method has no `this`, and `in` throws for any primitive.
  method: {
    statements: `
      /* istanbul ignore next */ if (arguments.length <= %count% && typeof this === %type% && this !== null && #%slot% in this) {
        const value$cp = this.#%slot%?.hit(%...arguments%);
        if (value$cp !== void 0) return value$cp;
      }
      return %member%.call(this, ...arguments);`,
  },
  // For a bare method of one parameter. Through `hit` alone, a hit takes a quarter longer.
  methodOfOne: {
    statements: `
      /* istanbul ignore next */ if (arguments.length === 1 && typeof this === %type% && this !== null && #%slot% in this) {
        const table$cp = this.#%slot%;
        if (table$cp !== void 0) {
          let value$cp = table$cp.singles.get(%parameter%);
          if (value$cp !== void 0) table$cp.hits++;
          else value$cp = table$cp.hit(1, %parameter%);
          if (value$cp !== void 0) return value$cp;
        }
      }
      return %member%.call(this, ...arguments);`,
  },
  argumentCount: { expression: `arguments.length` },
  // A default keeps it out of the method's `length`.
  uncountedParameter: { parameters: `%parameter% = void 0` },

  call: { expression: `%callee%(%...arguments%)` },
  // Rolldown takes `this` in a static initialiser for a side effect, but not inside an arrow.
  pure: { expression: `/*#__PURE__*/ (() => %expression%)()` },
  thunk: { expression: `() => (%expression%)` },
  assignment: { expression: `%variable% = %expression%` },
  assignmentInKey: { expression: `(%variable% = (%expression%), %key%)` },
  decorator: { decorator: `@%expression%` },
  nothing: { expression: `void 0` },
  thisClass: { expression: `this` },

  recordField: { members: `static #%name% = %expression%;` },
  recordInField: { expression: `%class%.#%name%` },
  recordVariable: { statements: `%name% = %expression%;` },
  setUp: { members: `%method%() { %...records%; } static { %setUp%(this); }` },
  ready: { members: `static { %call%; }` },

  // Where a removed decorator stood, a line break could end a `return` or a `yield`.
  parenthesised: { expression: `(%class%)` },
  variables: { statements: `let %...names%;` },
  scope: { expression: `((() => { let %...names%; return %class%; })())` },
  // The array keeps `await` from calling a static `then`.
  asyncScope: { expression: `((await (async () => { let %...names%; return [%class%]; })())[0])` },
  generatorScope: {
    expression: `((yield* (function* () { let %...names%; return [%class%]; }).apply(this, arguments))[0])`,
  },
  asyncGeneratorScope: {
    expression: `((yield* (async function* () { let %...names%; return [%class%]; }).apply(this, arguments))[0])`,
  },
  named: { expression: `({ %key%: %class% })[%name%]` },

  endOfConstructor: { statements: `%construction%.end(this);` },
  endField: { members: `#%name% = %construction%.end(this);` },
  // A getter's own field, declared last, so that the hook costs no word of its own.
  endInSlot: {
    members: `/* istanbul ignore next */ #%slot% = (%construction%.end(this), #%slot% in this ? this.#%slot% : void 0);`,
  },
  // Leaving by `break` runs the user's `finally` blocks before the eager getters, and keeps their
  // errors out of the user's `catch`.
  exit: {
    statements: `stay$cp: {
      let result$cp;
      leave$cp: { %...statement%; break stay$cp; }
      /* istanbul ignore next */ %construction%.end(
        typeof result$cp === "function" || typeof result$cp === "object" && result$cp ? result$cp : this
      );
      return result$cp;
    }`,
  },
  return: { statements: `{ result$cp = (%argument%); break leave$cp; }` },
} as const;

export type TemplateName = keyof typeof TEMPLATES;

// Compiled code passes these numbers to the runtime.
export const FLAGS = { static: 1, private: 2, eager: 4, method: 8 } as const;
export const EAGERNESS = { none: 0, getters: 1, class: 2 } as const;
