import { Damage } from './feed.ts';

const IPV4 = 0x0800;
const VLAN_TAGS = [0x8100, 0x88a8, 0x9100];
const UDP = 17;

/** By link type: the length of its header, and where that names the protocol it carries. */
const LINKS: Record<number, { length: number; protocolAt?: number }> = {
  0: { length: 4 }, // BSD loopback
  1: { length: 14, protocolAt: 12 }, // Ethernet
  101: { length: 0 }, // raw IP
  113: { length: 16, protocolAt: 14 }, // Linux "any"
  228: { length: 0 }, // raw IPv4
  276: { length: 20, protocolAt: 0 }, // Linux "any", version 2
};

function ipPacket(frame: Buffer, linkType: number): Buffer | null {
  const link = LINKS[linkType];
  if (!link) throw new Damage(`the link type is ${linkType}, not Ethernet, Linux cooked or raw IP`);
  let { length, protocolAt } = link;
  for (; protocolAt !== undefined; protocolAt = length + 2, length += 4) {
    if (frame.length < length) return null;
    const protocol = frame.readUInt16BE(protocolAt);
    if (protocol === IPV4) break;
    if (!VLAN_TAGS.includes(protocol)) return null;
  }
  return frame.subarray(length);
}

/** A frame's UDP data, and the length that it had on the wire. Null for any other traffic. */
export function udpPayload(frame: Buffer, linkType: number): { data: Buffer; length: number } | null {
  const ip = ipPacket(frame, linkType);
  if (!ip || ip.length < 20 || ip.readUInt8(0) >> 4 !== 4 || ip[9] !== UDP) return null;
  const isFragment = (ip.readUInt16BE(6) & 0x3fff) !== 0;
  const udp = ip.subarray((ip.readUInt8(0) & 15) * 4);
  if (isFragment || udp.length < 8) return null;
  const length = udp.readUInt16BE(4);
  return { data: udp.subarray(8, length), length: length - 8 };
}
