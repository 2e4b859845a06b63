import { BlockList, isIPv4, isIPv6 } from 'node:net';

function blockList(family: 'ipv4' | 'ipv6', ranges: string): BlockList {
  const list = new BlockList();
  for (const [address = '', bits] of ranges.split(' ').map((range) => range.split('/')))
    list.addSubnet(address, Number(bits), family);
  return list;
}

// The special-purpose ranges of RFC 6890, and multicast.
const SPECIAL_IPV4 = blockList(
  'ipv4',
  '0.0.0.0/8 10.0.0.0/8 100.64.0.0/10 127.0.0.0/8 169.254.0.0/16 172.16.0.0/12 192.0.0.0/24 192.0.2.0/24 192.88.99.0/24 192.168.0.0/16 198.18.0.0/15 198.51.100.0/24 203.0.113.0/24 224.0.0.0/3',
);
// Outside the first lie loopback, local addresses, and those that wrap one of IPv4. So do some ranges within it.
const GLOBAL_IPV6 = blockList('ipv6', '2000::/3');
const SPECIAL_IPV6 = blockList('ipv6', '2001::/23 2001:db8::/32 2002::/16 3fff::/20');

export function isPublicAddress(address: string): boolean {
  if (isIPv4(address)) return !SPECIAL_IPV4.check(address, 'ipv4');
  return isIPv6(address) && GLOBAL_IPV6.check(address, 'ipv6') && !SPECIAL_IPV6.check(address, 'ipv6');
}
