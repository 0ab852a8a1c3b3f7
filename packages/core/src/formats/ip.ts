import type { MessageOption } from '../issues/issue.js';
import type { Step } from '../kinds/wrappers/checked.js';
import { format, patternFormat } from './format.js';

const IPV4 = /^(?:(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)\.){3}(?:25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)$/;
/** Eight groups, or fewer with one `::`. */
const GROUPS =
  /^(?:[\da-f]{1,4}(?::[\da-f]{1,4}){7}|(?!(?::*\w+\b){8})(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?::(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?)$/i;
const IPV4_RANGE = /* @__PURE__ */ (() => new RegExp(IPV4.source.slice(0, -1) + /\/(?:3[0-2]|[12]?\d)$/.source))();

export function isIpv4(text: string): boolean {
  return IPV4.test(text);
}

export function isIpv6(text: string): boolean {
  if (text.length > 45) return false;
  if (GROUPS.test(text)) return true;
  const tail = text.lastIndexOf(':') + 1;
  // An IPv4 address at the end stands for two groups.
  return isIpv4(text.slice(tail)) && GROUPS.test(`${text.slice(0, tail)}0:0`);
}

function isCidr(text: string): boolean {
  return (
    IPV4_RANGE.test(text) ||
    (/\/(?:12[0-8]|1[01]\d|[1-9]?\d)$/.test(text) && isIpv6(text.slice(0, text.lastIndexOf('/'))))
  );
}

export function ipv4(message?: MessageOption): Step {
  return patternFormat('ipv4', 'an IPv4 address', IPV4, message);
}

export function ipv6(message?: MessageOption): Step {
  return format('ipv6', 'an IPv6 address', isIpv6, message);
}

export function ip(message?: MessageOption): Step {
  return format('ip', 'an IP address', (text) => isIpv4(text) || isIpv6(text), message);
}

export function cidr(message?: MessageOption): Step {
  return format('cidr', 'an IP range in CIDR notation', isCidr, message);
}

export function mac(message?: MessageOption): Step {
  return patternFormat(
    'mac',
    'a MAC address',
    /^[\dA-Fa-f]{2}(?:(?::[\dA-Fa-f]{2}){5}|(?:-[\dA-Fa-f]{2}){5})$/,
    message,
  );
}
