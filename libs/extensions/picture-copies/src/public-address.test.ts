import { expect, it } from 'vitest';
import { addressIn, isPublicAddress } from './public-address.js';

// These are only judged. Nothing is sent to any of them.
const isPublic = (host) => isPublicAddress(addressIn(new URL(`http://${host}/`)));

it('refuses every private, local and reserved address, however it is spelt', () => {
  const hosts =
    `127.0.0.1 127.1 2130706433 0x7f000001 0177.0.0.1 127.0.0.1. １２７.０.０.１ 0 10.1.2.3 100.64.0.1
    169.254.0.1 172.16.0.1 172.31.255.255 192.0.0.1 192.168.1.1 198.18.0.1 224.0.0.1 255.255.255.255
    [::] [::1] [0:0:0:0:0:0:0:1] [::ffff:127.0.0.1] [::FFFF:a00:1] [::10.0.0.1] [64:ff9b::a00:1]
    [2002:a00:1::] [2001::1] [2001:db8::1] [fc00::1] [FD00::1] [fe80::1] [fec0::1] [ff02::1]`.split(
      /\s+/,
    );
  expect(hosts.filter((host) => !addressIn(new URL(`http://${host}/`)) || isPublic(host))).toEqual(
    [],
  );
  expect(['2600::1%eth0', 'example.com', '', '010.0.0.1'].filter(isPublicAddress)).toEqual([]);
});

it('accepts the public addresses next to them', () => {
  const hosts = ['11.0.0.1', '172.32.0.1', '100.128.0.1', '[2600::1]', '[2001:200::1]'];
  expect(hosts.filter(isPublic)).toEqual(hosts);
});
