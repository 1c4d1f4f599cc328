# A host of two pods, `web` and `db`. docs/guide/container-host.md explains it.
revert: true

sysctl:
  net.ipv4.ip_forward: 1

links:
  - { name: eth0, up: true }
  - { name: pods, kind: bridge, up: true, mtu: 1450 }
  - { name: pod-web, optional: true, up: true, mtu: 1450, master: pods }
  - { name: pod-db, optional: true, up: true, mtu: 1450, master: pods }
  - { name: overlay, kind: vxlan, up: true, mtu: 1450, options: { id: 42, local: 192.0.2.11, port: 4789 } }

addresses:
  - { link: eth0, address: 192.0.2.11/24 }
  - { link: pods, address: 10.244.1.1/24 }
  - { link: overlay, address: 10.244.0.1/24 }

# Each other host has one forwarding entry and one route.
fdb:
  - { link: overlay, mac: "00:00:00:00:00:00", remote: 192.0.2.12 }

routes:
  - { to: default, via: 192.0.2.1 }
  - { to: 10.244.2.0/24, via: 10.244.0.2 }

qdiscs:
  # What the pod `web` may receive.
  - { link: pod-web, handle: "1:", kind: htb, options: { defaultClass: "1:1" } }
  # What all pods may send out of the cluster. Other traffic has no class, and is not limited.
  - { link: eth0, handle: "1:", kind: htb }

classes:
  - { link: pod-web, handle: "1:1", kind: htb, options: { rate: 8mbit } }
  - { link: eth0, handle: "1:1", kind: htb, options: { rate: 4mbit } }

filters:
  - { link: eth0, parent: "1:", priority: 1, kind: u32, options: { match: { dscp: 8 }, classId: "1:1" } }

firewall:
  - family: ip
    name: pods
    sets:
      published:
        type: port
        map: [ipv4, port]
        elements:
          - { key: 8080, value: [10.244.1.10, 80] }
    chains:
      inbound:
        type: nat
        hook: prerouting
        rules:
          - iif: eth0
            ipProtocol: tcp
            action: { dnat: { map: { key: destinationPort, set: published } } }
      forward:
        hook: forward
        policy: drop
        rules:
          - { iif: pods, oif: eth0, setDscp: cs1 }
          - { ctState: [established, related], action: accept }
          - { iif: [pods, overlay], action: accept }
          - { ctStatus: dnat, action: accept }
          - { action: reject }
      outbound:
        type: nat
        hook: postrouting
        rules:
          - { from: 10.244.1.0/24, oif: eth0, action: masquerade }
