// vishvananda/netlink: one Handle, which keeps its socket. It has no batches, and its lists come whole.
package main

import (
	"fmt"
	"net"
	"os"
	"strconv"
	"time"

	"github.com/vishvananda/netlink"
	"golang.org/x/sys/unix"
)

const (
	eventBufferBytes = 128 << 20
	endMarkerLength  = 31
	gateways         = 16
	addressBytes     = 16
	routeBytes       = 24
)

var count, checksum, overruns int

func check(err error) {
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func must[T any](value T, err error) T {
	check(err)
	return value
}

func hopFields(link int, via net.IP) int {
	if via == nil {
		return link
	}
	return link + int(via[len(via)-1])
}

func countRoute(route *netlink.Route) {
	if route.Table != unix.RT_TABLE_MAIN {
		return
	}
	prefixLength, _ := route.Dst.Mask.Size()
	count++
	checksum += prefixLength + hopFields(route.LinkIndex, route.Gw)
	for _, hop := range route.MultiPath {
		checksum += hopFields(hop.LinkIndex, hop.Gw)
	}
}

// contender.h declares the layout of the table.
func routeAt(table []byte, index int) *netlink.Route {
	record := table[gateways*addressBytes+index*routeBytes:]
	bytes, hops := int(record[0]), record[3:3+record[2]]
	gateway := func(hop byte) net.IP { return table[int(hop)*addressBytes:][:bytes] }
	to := net.IPNet{IP: record[routeBytes-addressBytes:][:bytes], Mask: net.CIDRMask(int(record[1]), 8*bytes)}
	if len(hops) == 1 {
		return &netlink.Route{Dst: &to, Gw: gateway(hops[0])}
	}
	route := netlink.Route{Dst: &to}
	for _, hop := range hops {
		route.MultiPath = append(route.MultiPath, &netlink.NexthopInfo{Gw: gateway(hop)})
	}
	return &route
}

func countLink(link netlink.Link) {
	count++
	checksum += link.Attrs().Index + link.Attrs().MTU
}

// Debian's version has no option for a subscription's buffer, so this finds the socket.
func enlargeEventBuffer() {
	for fd := 3; fd < 64; fd++ {
		address, _ := unix.Getsockname(fd)
		if own, ok := address.(*unix.SockaddrNetlink); ok && own.Groups != 0 {
			if unix.SetsockoptInt(fd, unix.SOL_SOCKET, unix.SO_RCVBUFFORCE, eventBufferBytes) != nil {
				check(unix.SetsockoptInt(fd, unix.SOL_SOCKET, unix.SO_RCVBUF, eventBufferBytes))
			}
		}
	}
}

func subscribe() chan netlink.RouteUpdate {
	updates := make(chan netlink.RouteUpdate, 4096)
	check(netlink.RouteSubscribe(updates, nil))
	enlargeEventBuffer()
	return updates
}

// An overrun ends a subscription.
func watch(updates chan netlink.RouteUpdate) {
	for ; ; updates = subscribe() {
		for update := range updates {
			if prefixLength, _ := update.Dst.Mask.Size(); prefixLength == endMarkerLength {
				return
			}
			countRoute(&update.Route)
		}
		overruns++
	}
}

func nowMs(clock int32) float64 {
	var now unix.Timespec
	check(unix.ClockGettime(clock, &now))
	return float64(now.Nano()) / float64(time.Millisecond)
}

func main() {
	task, warmUps, times := os.Args[1], must(strconv.Atoi(os.Args[2])), must(strconv.Atoi(os.Args[3]))
	handle := must(netlink.NewHandle(unix.NETLINK_ROUTE))
	var table []byte
	if task == "write" {
		table = must(os.ReadFile("routes.bin"))
	}
	var updates chan netlink.RouteUpdate
	once := map[string]func(int){
		"read": func(int) {
			routes := must(handle.RouteList(nil, netlink.FAMILY_ALL))
			for index := range routes {
				countRoute(&routes[index])
			}
		},
		"write": func(index int) {
			check(handle.RouteAdd(routeAt(table, index)))
			count++
		},
		"links": func(int) {
			for _, link := range must(handle.LinkList()) {
				countLink(link)
			}
		},
		"get":   func(int) { countLink(must(handle.LinkByIndex(1))) },
		"watch": func(int) { watch(updates) },
	}[task]

	clock := int32(unix.CLOCK_MONOTONIC)
	if task == "watch" {
		clock, updates = unix.CLOCK_PROCESS_CPUTIME_ID, subscribe()
		fmt.Println("ready")
	}
	for index := 0; index < warmUps; index++ {
		once(index)
	}
	count, checksum = 0, 0
	start := nowMs(clock)
	for index := warmUps; index < warmUps+times; index++ {
		once(index)
	}
	fmt.Printf("%f %d %d %d\n", nowMs(clock)-start, count, checksum, overruns)
}
