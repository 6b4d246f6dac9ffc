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

  // What a class states once for all its members. Each one's field is at its index. A private field
  // is written only by a whole statement, since Svelte's compiler breaks any other such write.
  cache: {
    expression: `{
      members: [%...members%],
      /* istanbul ignore next */ swap(self$cp, at$cp, from$cp, to$cp) {
        let held$cp = %absent%;
        switch (at$cp) { case %...swaps%: }
        return held$cp;
      },
      %...read%
    }`,
  },
  swap: {
    cases: `case %at%:
      if (#%slot% in self$cp && ((held$cp = self$cp.#%slot%) === from$cp || from$cp === null)) self$cp.#%slot% = to$cp;
      break;`,
  },
  mirrorOf: { expression: `~%at%` },
  member: { expression: `%cache%.members[%at%]` },
  // Each class has its own, because shared code that touches many classes runs several times slower.
  read: {
    properties: `/* istanbul ignore next */ read(self, at) {
      const member = this.members[at], quick = member.quick();
      let value = this.swap(self, at, void 0, quick ? %busy% : void 0);
      if (value !== void 0 || !quick) {
        value = member.open(self, value);
        if (value !== %busy%) return value;
      }
      try {
        %...run%;
        if (member.plain(value) && this.swap(self, at, %busy%, value) === %busy%) return value;
        return member.settle(self, value);
      } catch (error) {
        member.thrown[member.thrown.length] = self;
        throw member.failed(self, error);
      }
    }`,
  },
  runOnly: { statements: `value = member.run(self);` },
  // Likewise each body has a call of its own, which halves the time of a first read.
  runEach: { statements: `switch (at) { case %...runs%: }` },
  run: { cases: `case %at%: value = this.members[%at%].run(self); break;` },

  // An empty field holds undefined, and the runtime's other states are symbols.
  getter: {
    statements: `
      /* istanbul ignore next */ if (#%slot% in this) {
        const value$cp = this.#%slot%;
        if (value$cp !== void 0 && typeof value$cp !== "symbol") return value$cp;
      }
      return %cache%.read(this, %at%);`,
  },
  // In a class that has `@tracked`.
  followedGetter: {
    statements: `
      /* istanbul ignore next */ let node$cp = #%slot% in this && this.#%slot%;
      /* istanbul ignore next */ if (!node$cp) { node$cp = %member%.nodeOf(this); }
      /* istanbul ignore next */ if (node$cp.checked === %tracking%.gate && node$cp.kept) return node$cp.value;
      return %read%(node$cp);`,
  },
  // The runtime copies the value to the mirror only when a hit needs no check.
  getterWithOptions: {
    statements: `
      /* istanbul ignore next */ if (#%mirror% in this) {
        const value$cp = this.#%mirror% ?? %member%.hit(this, this.#%slot%);
        if (value$cp !== void 0) return value$cp;
      }
      return %member%.call(this);`,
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
        let value$cp = table$cp?.primitives?.get(%parameter%)?.value;
        if (value$cp !== void 0 && typeof value$cp !== "symbol") table$cp.hits++;
        else { value$cp = table$cp?.hit(1, %parameter%); }
        if (value$cp !== void 0) return value$cp;
      }
      return %member%.call(this, ...arguments);`,
  },
  argumentCount: { expression: `arguments.length` },
  // A default keeps it out of the method's `length`. SWC's minifier would drop `= void 0`.
  uncountedParameter: { parameters: `/* istanbul ignore next */ %parameter% = %cache%.none` },

  // A setter's last line, or a call of `invalidate`.
  drop: {
    statements: `/* istanbul ignore next */ if (%alone%) { %...clear%; } else { %otherwise%; }`,
  },
  has: { expression: `#%slot% in this` },
  clear: { statements: `this.#%slot% = void 0;` },
  clearAll: {
    statements: `for (let at$cp = 0; at$cp < %count%; at$cp++) %cache%.swap(this, at$cp, null);`,
  },
  and: { expression: `%left% && %right%` },
  statement: { statements: `%expression%;` },

  // A `@tracked accessor`. Its source is made when a computation first reads it.
  trackedGetter: {
    members: `/* istanbul ignore next */ get %key%() {
      if (%tracking%.current !== void 0) { this.#%source% = %observe%(this.#%source%); }
      return this.#%slot%;
    }`,
  },
  trackedSetter: {
    members: `/* istanbul ignore next */ set %key%(value$cp) {
      if (this.#%source% !== void 0) { %change%(this.#%source%, this.#%slot%, value$cp); }
      this.#%slot% = value$cp;
    }`,
  },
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
  thisClass: { expression: `this` },

  recordField: { members: `static #%name% = %expression%;` },
  recordInField: { expression: `%class%.#%name%` },
  recordVariable: { statements: `%name% = %expression%;` },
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
