/** What a compiled constructor reports its end to. */
interface Ending {
  end(made: object): void;
}

/**
 * For a constructor that has `using`, whose disposers run after its last line. It holds the report
 * back until it is disposed of itself. A constructor that throws reports nothing.
 */
export function afterDisposers(construction: Ending): Ending {
  // Where the engine has no such symbol, compilers that lower `using` look for this one.
  const { dispose = Symbol.for('Symbol.dispose') } = Symbol as { dispose?: symbol };
  let reported: object | undefined;
  return {
    end: (made) => void (reported = made),
    [dispose]: () => reported && construction.end(reported),
  };
}
