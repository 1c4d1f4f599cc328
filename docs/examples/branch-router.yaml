# A branch office's router. docs/guide/branch-router.md explains it.
revert: true

sysctl:
  net.ipv4.ip_forward: 1
  net.ipv4.conf.all.ignore_routes_with_linkdown: 1 # failover: skip a route whose link has no carrier

links:
  - { name: wan, up: true }
  - { name: lte, up: true, optional: true }
  - { name: br0, kind: bridge, up: true, options: { vlanFiltering: true } }
  - { name: lan1, up: true, master: br0 }
  - { name: lan2, up: true, master: br0 }
  - { name: staff, kind: vlan, parent: br0, up: true, options: { id: 10 } }
  - { name: guest, kind: vlan, parent: br0, up: true, options: { id: 20 } }
  - { name: ifb-wan, kind: ifb, up: true }
  - { name: wg0, kind: wireguard, up: true, mtu: 1420 }

vlans:
  - { link: br0, id: 10 }
  - { link: br0, id: 20 }
  - { link: lan1, id: 10 } # a trunk, to an access point
  - { link: lan1, id: 20 }
  - { link: lan2, id: 10, pvid: true, untagged: true } # the server's port

addresses:
  - { link: wan, address: 198.51.100.2/24 }
  - { link: lte, address: 192.168.8.2/24 }
  - { link: staff, address: 10.1.10.1/24 }
  - { link: guest, address: 10.1.20.1/24 }
  - { link: wg0, address: 10.255.0.2/30 }

routes:
  - { to: default, via: 198.51.100.1, link: wan, metric: 10 }
  - { to: default, via: 192.168.8.1, link: lte, metric: 20 }
  - { to: 10.0.0.0/16, link: wg0 }
  # Guests never use the metered uplink.
  - { to: default, via: 198.51.100.1, link: wan, table: 20, metric: 10 }
  - { to: default, type: unreachable, table: 20, metric: 20 }

rules:
  - { priority: 1000, iif: guest, table: 20 }

wireguard:
  - name: wg0
    privateKeyFile: /etc/wireguard/wg0.key
    listenPort: 51820
    peers:
      - publicKey: "HeadOfficePublicKeyGoesHere0000000000000000="
        presharedKeyFile: /etc/wireguard/head-office.psk
        endpoint: 203.0.113.9:51820
        allowedIps: [10.0.0.0/16, 10.255.0.1/32]
        persistentKeepaliveS: 25

qdiscs:
  - { link: wan, handle: "1:", kind: cake, options: { bandwidth: 20mbit, nat: true } }
  - { link: wan, kind: ingress }
  - { link: ifb-wan, handle: "1:", kind: cake, options: { bandwidth: 100mbit, nat: true, ingress: true } }

filters:
  - link: wan
    parent: ingress
    priority: 1
    kind: matchall
    options: { actions: [{ kind: redirect, link: ifb-wan }] }

firewall:
  - family: inet
    name: router
    sets:
      admins: { type: ipv4, elements: [198.51.100.1] }
    chains:
      input:
        hook: input
        policy: drop
        rules:
          - { ctState: [established, related], action: accept }
          - { iif: [lo, staff, wg0], action: accept }
          - { ipProtocol: [icmp, icmpv6], action: accept }
          - { iif: guest, ipProtocol: udp, destinationPort: [53, 67], action: accept }
          - { ipProtocol: udp, destinationPort: 51820, action: accept }
          - { iif: wan, from: { set: admins }, ipProtocol: tcp, destinationPort: 22, action: accept }
          - { action: reject }
      forward:
        hook: forward
        policy: drop
        rules:
          - { oif: wg0, ipProtocol: tcp, tcpFlags: syn, clampMss: route }
          - { ctState: [established, related], action: accept }
          - { iif: staff, oif: [wan, lte, wg0], action: accept }
          - { iif: wg0, oif: staff, action: accept }
          - { iif: guest, oif: wan, to: { not: 10.0.0.0/8 }, action: accept }
          - { ctStatus: dnat, action: accept }
          - { action: reject }
      inbound:
        type: nat
        hook: prerouting
        rules:
          - { iif: wan, ipProtocol: tcp, destinationPort: 8443, action: { dnat: "10.1.10.5:443" } }
      outbound:
        type: nat
        hook: postrouting
        rules:
          - { oif: [wan, lte], action: masquerade }
