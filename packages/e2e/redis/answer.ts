import { createInterface } from 'node:readline';

/** Calls the service's methods, one request a line, and answers with the outcome and the counts. */
export function answer(service: object, counts: () => object): void {
  createInterface(process.stdin).on('line', async (line) => {
    const [request, method, argument] = JSON.parse(line) as [number, string, unknown];
    const outcome = await Promise.resolve(
      Reflect.get(service, method).call(service, argument),
    ).then(
      (value) => ({ value }),
      (error) => ({ failure: String(error) }),
    );
    console.log(JSON.stringify({ request, ...outcome, ...counts() }));
  });
}
