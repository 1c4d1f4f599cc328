// capture LINK FILE COMMAND...: runs the command, and writes what the nlmon link saw as a pcap in this machine's order.

#include <arpa/inet.h>
#include <err.h>
#include <linux/if_ether.h>
#include <linux/if_packet.h>
#include <net/if.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { LINKTYPE_NETLINK = 253, LONGEST_PACKET = 65535, BUFFER_BYTES = 1 << 23 };

int main(int count, char **arguments) {
  if (count < 4) errx(2, "usage: capture LINK FILE COMMAND...");
  struct sockaddr_ll link = {AF_PACKET, htons(ETH_P_ALL), .sll_ifindex = if_nametoindex(arguments[1])};
  int room = BUFFER_BYTES, fd = socket(AF_PACKET, SOCK_RAW | SOCK_CLOEXEC, 0);
  if (fd < 0 || setsockopt(fd, SOL_SOCKET, SO_RCVBUFFORCE, &room, sizeof room) < 0 ||
      bind(fd, (struct sockaddr *)&link, sizeof link) < 0) {
    err(2, "%s", arguments[1]);
  }
  if (fork() == 0) {
    execvp(arguments[3], arguments + 3);
    err(2, "%s", arguments[3]);
  }
  int status;
  FILE *file = fopen(arguments[2], "wb");
  if (wait(&status) < 0 || !file) err(2, "%s", arguments[2]);
  struct {
    uint32_t magic;
    uint16_t version[2];
    uint32_t rest[4];
  } head = {0xa1b2c3d4, {2, 4}, {0, 0, LONGEST_PACKET, LINKTYPE_NETLINK}};
  fwrite(&head, sizeof head, 1, file);
  static char packet[LONGEST_PACKET];
  socklen_t size = sizeof link;
  for (ssize_t length; (length = recvfrom(fd, packet, sizeof packet, MSG_DONTWAIT, (void *)&link, &size)) >= 0;) {
    uint16_t cooked[8] = {htons(link.sll_pkttype), htons(link.sll_hatype), [7] = link.sll_protocol};
    uint32_t record[] = {0, 0, sizeof cooked + length, sizeof cooked + length};
    fwrite(record, sizeof record, 1, file);
    fwrite(cooked, sizeof cooked, 1, file);
    fwrite(packet, length, 1, file);
    size = sizeof link;
  }
  if (fclose(file) != 0) err(2, "%s", arguments[2]);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 2;
}
