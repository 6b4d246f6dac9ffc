import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
} from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { E2E, run, serve, writeFiles } from './shell.ts';

/** A folder inside the checkout, where bundlers accept linked packages, gone after the test. */
export function scratchFolder(): string {
  mkdirSync(path.join(E2E, '.tmp'), { recursive: true });
  const folder = mkdtempSync(path.join(E2E, '.tmp', 'run-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A scratch copy of one folder of `projects`, with the shared program as its `src`. */
export class Project {
  readonly folder: string = scratchFolder();
  private readonly bin = path.join(this.folder, 'node_modules/.bin');

  constructor(name: string) {
    const origin = path.join(E2E, 'projects', name);
    cpSync(path.join(E2E, 'program'), path.join(this.folder, 'src'), { recursive: true });
    for (const entry of readdirSync(origin)) {
      const [from, to] = [origin, this.folder].map((folder) => path.join(folder, entry));
      if (entry !== 'node_modules') cpSync(from!, to!, { recursive: true });
    }
    // Linked one by one, so that the caches that tools keep in `node_modules` stay in the copy.
    mkdirSync(path.join(this.folder, 'node_modules'));
    for (const entry of readdirSync(path.join(origin, 'node_modules'))) {
      const relative = path.join('node_modules', entry);
      symlinkSync(path.join(origin, relative), path.join(this.folder, relative));
    }
  }

  read(file: string): string {
    return readFileSync(path.join(this.folder, file), 'utf8');
  }

  edit(file: string, from: string, to: string): void {
    expect(this.read(file)).toContain(from);
    writeFiles(this.folder, { [file]: this.read(file).replaceAll(from, () => to) });
  }

  run(command: string): Promise<string> {
    return run(command, this.folder, this.bin);
  }

  /** Runs the project's `build` script and then its `start` script, whichever it has. */
  buildAndStart(): Promise<string> {
    const { build, start: main } = JSON.parse(this.read('package.json')).scripts;
    return this.run([build, main].filter(Boolean).join(' && '));
  }

  /** Starts a server for the rest of the test, and gives its address. */
  async serve(command: string): Promise<string> {
    const { url, stop } = await serve(command, this.folder, this.bin);
    onTestFinished(stop);
    return url;
  }

  addMisuse(): void {
    this.edit('src/model.ts', '  runs = 0;', '  @cached runs = 0;');
  }
}
