'use client';

import { cached } from 'cachedprop';
import { useEffect, useState } from 'react';
import { report } from '../src/report';

class Browser {
  @cached get #text() {
    return report();
  }
  render() {
    return <pre id="client">{this.#text}</pre>;
  }
}

export function Client() {
  const [browser, setBrowser] = useState<Browser>();
  useEffect(() => setBrowser(new Browser()), []);
  return browser?.render();
}
