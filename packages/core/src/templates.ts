/** The templates' own variables, which would hide a class of the same name. */
export const LOCALS: RegExp = /^(self|next|held|value|table|a\d+)$/;

/**
 * Every line that the rewrite emits. `template-syntax.ts` says how they are written.
 * The `istanbul` comments keep our branches out of the user's test coverage.
 *
 * What these call in `cachedprop/runtime` is fixed for good: compiled code outlives its compiler.
 */
export const TEMPLATES = {
  importRuntime: { module: `import { %...names% } from "cachedprop/runtime";` },
  importName: { specifiers: `%name% as %local%` },
  importSameName: { specifiers: `%name%` },
  requireRuntime: { statements: `const { %...names% } = require("cachedprop/runtime");` },
  requireName: { bindings: `%name%: %local%` },
  fileVariables: { statements: `var %...names%;` },

  // With no initialiser, a field is right from the moment it exists, even where TypeScript moves
  // initialisers into the constructor.
  slot: { members: `#%slot%;` },

  // The runtime's way to a member's field. A private field is written only by a whole statement,
  // since Svelte's compiler breaks any other such write.
  access: {
    expression: `(self, next) => {
      if (!(#%slot% in self)) return %absent%;
      const held = self.#%slot%;
      if (next !== %absent%) self.#%slot% = next;
      return held;
    }`,
  },
  ignored: { expression: `/* istanbul ignore next */ %expression%` },

  // The field is empty, holds the value, or holds a function that answers the read.
  getter: {
    statements: `
      /* istanbul ignore next */ if (#%slot% in this) {
        const held = this.#%slot%;
        if (held !== void 0) return typeof held !== "function" ? held : held(this);
      }
      return %member%.read(this);`,
  },
  // Each member has a `hit` of its own, where V8 can inline the checks of its options.
  getterWithOptions: {
    statements: `
      /* istanbul ignore next */ if (#%slot% in this) {
        const held = this.#%slot%;
        if (held !== void 0) return typeof held !== "function" ? held : %member%.hit(this, held);
      }
      return %member%.read(this);`,
  },
  privateSetter: { statements: `%member%.set.call(this, value);` },
  // A detached method has no `this`, and `in` throws for any primitive.
  method: {
    statements: `
      /* istanbul ignore next */ if (arguments.length <= %count% && typeof this === %type% && this !== null && #%slot% in this) {
        const value = this.#%slot%?.hit(%...arguments%);
        if (value !== void 0) return value;
      }
      return %member%.call(this, ...arguments);`,
  },
  // For a bare method of one parameter. Through `hit` alone, a hit takes a quarter longer.
  methodOfOne: {
    statements: `
      /* istanbul ignore next */ if (arguments.length === 1 && typeof this === %type% && this !== null && #%slot% in this) {
        const table = this.#%slot%;
        let value = table?.below?.primitives?.get(%parameter%)?.held;
        if (value !== void 0 && typeof value !== "function") table.hits++;
        else { value = table?.hit(1, %parameter%); }
        if (value !== void 0) return value;
      }
      return %member%.call(this, ...arguments);`,
  },
  argumentCount: { expression: `arguments.length` },
  // A default keeps it out of the method's `length`. SWC's minifier would drop `= void 0`.
  uncountedParameter: { parameters: `/* istanbul ignore next */ %parameter% = %member%.none` },

  // A setter's last line, or a call of `invalidate`.
  drop: { statements: `/* istanbul ignore next */ if (!(%done%)) { %otherwise%; }` },
  and: { expression: `%left% && %right%` },
  statement: { statements: `%expression%;` },

  // A tracked field's source is made when a computation first reads it.
  trackedRead: {
    statements: `%...check%;
      if (%tracking%.current !== void 0) %self%.#%source% = %observe%(%self%.#%source%, %self%);
      return %self%.#%slot%;`,
  },
  trackedWrite: {
    statements: `%...check%;
      const held = %self%.#%slot%; %...compare%;
      %self%.#%slot% = %stored%;
      %self%.#%source% = %change%(%self%.#%source%, held, value, %label%);`,
  },
  // It is no change, but a setter of `onSet` must still learn that the field was assigned.
  skipEqual: {
    statements: `if (%record%.isEqual?.(value, held)) { %self%.#%source% = %change%(%self%.#%source%); return; }`,
  },
  trackedGetter: { members: `/* istanbul ignore next */ get %key%() { %...read%; }` },
  trackedSetter: { members: `/* istanbul ignore next */ set %key%(value) { %...write%; }` },
  // For a plain field. The runtime puts these on each instance.
  accessors: { expression: `{ get %key%() { %...read%; }, set %key%(value) { %...write%; } }` },
  // SWC before 1.16, when it lowers a static field, takes `this` in such accessors for the class.
  ownThis: { expression: `(function () { return %value%; })()` },
  keepValue: { expression: `%record%.keep((%value%), this)` },
  addField: { expression: `%record%.add(this, (%value%))` },
  addEmptyField: { expression: `%record%.add(this)` },
  convertField: { members: `#%name% = %record%(this, %key%);` },
  checkReceiver: { statements: `if (!(#%slot% in this)) %refuse%(%label%);` },
  checkPlainReceiver: { statements: `if (!(#%slot% in this)) return %record%.absent(this);` },
  findDeclarer: {
    statements: `const self = %declarer%(this, %label%, (self) => #%slot% in self);`,
  },
  initialValue: { expression: `%initially%((%value%), this.#%source%)` },
  field: { members: `#%slot% = (%value%);` },

  array: { expression: `[%...items%]` },
  call: { expression: `%callee%(%...arguments%)` },
  construct: { expression: `new %callee%(%...arguments%)` },
  // Rolldown takes `this` in a static initialiser for a side effect, but not inside an arrow.
  pure: { expression: `/*#__PURE__*/ (() => %expression%)()` },
  thunk: { expression: `() => (%expression%)` },
  assignment: { expression: `%variable% = %expression%` },
  assignmentInKey: { expression: `(%variable% = (%expression%), %key%)` },
  decorator: { decorator: `@%expression%` },
  nothing: { expression: `void 0` },
  this: { expression: `this` },

  recordField: { members: `static #%name% = %expression%;` },
  ignoredRecordField: { members: `/* istanbul ignore next */ static #%name% = %expression%;` },
  recordInField: { expression: `%class%.#%name%` },
  recordVariable: { statements: `%name% = %expression%;` },
  ignoredRecordVariable: { statements: `/* istanbul ignore next */ %name% = %expression%;` },
  // A field stands in for a static block, which React Native's preset cannot compile.
  setUp: { members: `%method%() { %...records%; } static #%name% = %setUp%(this);` },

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
  // What is declared first is disposed of last. A block around the user's `using` would not do: it
  // may have to hold `super()`, which Oxc looks for only at the top level.
  using: { statements: `using %name% = %expression%;` },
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
