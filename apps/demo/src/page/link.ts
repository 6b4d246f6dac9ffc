// The code goes after the `#`, so no server sees it. As JSON, a link that was cut short fails to parse.
const PREFIX = '#playground/';

export function hashFor(code: string): string {
  const bytes = new TextEncoder().encode(JSON.stringify({ code }));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  // Chat programs leave a final `=` out of a link.
  return PREFIX + base64.replaceAll('=', '');
}

export function hasCode(hash: string): boolean {
  return hash.startsWith(PREFIX);
}

/** The code in a link, or `undefined` if the link is damaged. */
export function codeIn(hash: string): string | undefined {
  try {
    const binary = atob(decodeURIComponent(hash.slice(PREFIX.length)));
    const bytes = Uint8Array.from(binary, (letter) => letter.charCodeAt(0));
    const { code } = JSON.parse(new TextDecoder().decode(bytes)) as { code?: unknown };
    return typeof code === 'string' ? code : undefined;
  } catch {
    return undefined;
  }
}
