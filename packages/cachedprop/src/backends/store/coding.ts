import { refuse } from '../../language/errors.ts';
import type { Codec } from '../../types.ts';
import { digest } from './format.ts';

/** The option `codec`, as a stored cache uses it. */
export class Coding {
  private known: string | undefined;

  constructor(private readonly codec: Codec) {}

  /** One codec may parse the text of another without complaint, so each is known by a sample. */
  get mark(): string {
    if (!this.known) {
      const sample = (): string => {
        try {
          return String(this.codec.stringify({ a: [1, new Date(0)] }));
        } catch {
          return '';
        }
      };
      const text = sample();
      // A cipher never gives one text twice.
      this.known = digest(text === sample() ? text : '');
    }
    return this.known;
  }

  write(name: string, value: unknown): string {
    const text = this.codec.stringify(value);
    return typeof text === 'string'
      ? text
      : refuse(name, 'the result was not stored, as "codec" did not make a string of it.');
  }

  read(text: unknown): unknown {
    return this.codec.parse(text as string);
  }
}
