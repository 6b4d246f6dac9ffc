import { cached } from 'cachedprop';
import { report } from '../src/report';
import { Client } from './client';

class Server {
  @cached get #text() {
    return report();
  }
  render() {
    return <pre id="server">{this.#text}</pre>;
  }
}

export default function Page() {
  return (
    <>
      {new Server().render()}
      <Client />
    </>
  );
}
