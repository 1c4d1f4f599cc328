#!/bin/sh
# branch-router.sh KEY_FOLDER PEER_KEY  Does what docs/examples/branch-router.yaml declares, with the usual tools.
set -e

sysctl -q net.ipv4.ip_forward=1 net.ipv4.conf.all.ignore_routes_with_linkdown=1

nft -f - <<'RULES'
table inet router {
  set admins { type ipv4_addr; elements = { 198.51.100.1 } }
  chain input {
    type filter hook input priority filter; policy drop
    ct state established,related accept
    iifname { "lo", "staff", "wg0" } accept
    meta l4proto { icmp, icmpv6 } accept
    iifname "guest" udp dport { 53, 67 } accept
    udp dport 51820 accept
    iifname "wan" ip saddr @admins tcp dport 22 accept
    reject
  }
  chain forward {
    type filter hook forward priority filter; policy drop
    oifname "wg0" tcp flags syn tcp option maxseg size set rt mtu
    ct state established,related accept
    iifname "staff" oifname { "wan", "lte", "wg0" } accept
    iifname "wg0" oifname "staff" accept
    iifname "guest" oifname "wan" ip daddr != 10.0.0.0/8 accept
    ct status dnat accept
    reject
  }
  chain inbound {
    type nat hook prerouting priority dstnat
    iifname "wan" tcp dport 8443 dnat ip to 10.1.10.5:443
  }
  chain outbound {
    type nat hook postrouting priority srcnat
    oifname { "wan", "lte" } masquerade
  }
}
RULES

ip link set wan up
ip link set lte up
ip link add br0 up type bridge vlan_filtering 1
ip link set lan1 up master br0
ip link set lan2 up master br0
ip link add link br0 name staff up type vlan id 10
ip link add link br0 name guest up type vlan id 20
ip link add ifb-wan up type ifb
ip link add wg0 up mtu 1420 type wireguard

wg set wg0 private-key "$1/wg0.key" listen-port 51820 peer "$2" preshared-key "$1/head-office.psk" \
  endpoint 203.0.113.9:51820 allowed-ips 10.0.0.0/16,10.255.0.1/32 persistent-keepalive 25

bridge vlan add dev br0 vid 10 self
bridge vlan add dev br0 vid 20 self
bridge vlan add dev lan1 vid 10
bridge vlan add dev lan1 vid 20
bridge vlan add dev lan2 vid 10 pvid untagged
bridge vlan del dev br0 vid 1 self
bridge vlan del dev lan1 vid 1
bridge vlan del dev lan2 vid 1

ip address add 198.51.100.2/24 dev wan
ip address add 192.168.8.2/24 dev lte
ip address add 10.1.10.1/24 dev staff
ip address add 10.1.20.1/24 dev guest
ip address add 10.255.0.2/30 dev wg0

ip route add default via 198.51.100.1 dev wan metric 10
ip route add default via 192.168.8.1 dev lte metric 20
ip route add 10.0.0.0/16 dev wg0
ip route add default via 198.51.100.1 dev wan table 20 metric 10
ip route add unreachable default table 20 metric 20
ip rule add priority 1000 iif guest table 20

tc qdisc add dev wan root handle 1: cake bandwidth 20mbit nat
tc qdisc add dev wan ingress
tc qdisc add dev ifb-wan root handle 1: cake bandwidth 100mbit nat ingress
tc filter add dev wan ingress priority 1 matchall action mirred egress redirect dev ifb-wan
