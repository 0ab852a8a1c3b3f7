// The host and port of a URL, by the WHATWG standard. The runtime's `URL` cannot judge: React Native's takes any text.
import { isIpv6 } from './ip.js';

const AUTHORITY = /^(\[[^\]]*\]|[^#/:<>?@[\]^|]*)(?::(\d*))?$/;
const IPV4_NUMBER = /^(?:0x[\da-f]*|0[0-7]*|[1-9]\d*)$/i;

/** `127.1` and `0x7f000001` are addresses too: the last number fills the bytes that are left. */
function isLooseIpv4(parts: readonly string[]): boolean {
  return parts.every((part, index) => {
    const limit = index < parts.length - 1 ? 256 : 256 ** (4 - index);
    return index < 4 && IPV4_NUMBER.test(part) && Number(part.replace(/^0(?=\d)/, '0o').replace(/x$/i, '')) < limit;
  });
}

/** Whether the runtime's `URL` has the tables of IDNA. */
function knowsIdna(): boolean {
  try {
    return new URL('http://é').hostname === 'xn--9ca';
  } catch {
    return false;
  }
}

/** A domain in ASCII. Without IDNA, it only has the form of that, and a few more names pass. Throws for a bad one. */
export function asciiDomain(host: string): string {
  const name = decodeURIComponent(host);
  if (!/[^ -~]|xn--/i.test(name)) return name;
  if (knowsIdna()) return new URL(`http://${host}`).hostname;
  return name
    .normalize('NFKC')
    .split(/[.。]/)
    .map((label) => (/[^ -~]/.test(label) ? `xn--${label.replace(/[^\0-\xa0\ufffd]/g, 'a')}` : label))
    .join('.');
}

/** Whether what stands between `//` and the path will do for a scheme, which is in lower case. */
export function isAuthority(authority: string, scheme: string): boolean {
  const [, host, port] = AUTHORITY.exec(authority.slice(authority.lastIndexOf('@') + 1)) ?? [];
  const special = /^(?:https?|wss?|ftp|file)$/.test(scheme);
  if (scheme === 'file' && /^(?:[a-z][:|])?$/i.test(authority)) return true;
  if (host === undefined || Number(port ?? 0) > 65_535 || (scheme === 'file' && host !== authority)) return false;
  if (host.startsWith('[')) return isIpv6(host.slice(1, -1));
  if (!special) return host !== '' || authority === '';
  try {
    const name = asciiDomain(host);
    const parts = name.replace(/(?!^)\.$/, '').split('.');
    return (
      /^[^\0- #%/:<>?@[\\\]^|\x7f-\uffff]+$/.test(name) &&
      (!/^(?:\d+|0x[\da-f]*)$/i.test(parts.at(-1)!) || isLooseIpv4(parts))
    );
  } catch {
    return false;
  }
}
