// The numbers of linux/netlink.h and linux/genetlink.h that several layers need.

export const NETLINK_ROUTE = 0;
export const NETLINK_SOCK_DIAG = 4;
export const NETLINK_NETFILTER = 12;
export const NETLINK_GENERIC = 16;
export const GENL_ID_CTRL = 0x10;

export const MESSAGE_HEADER = 16;
export const NLMSG_NOOP = 1;
export const NLMSG_ERROR = 2;
export const NLMSG_DONE = 3;

export const NLM_F_REQUEST = 0x1;
export const NLM_F_MULTI = 0x2;
export const NLM_F_ACK = 0x4;
export const NLM_F_ECHO = 0x8;
export const NLM_F_DUMP = 0x300;
/** NLM_F_CAPPED and NLM_F_ACK_TLVS are flags of an acknowledgement. */
export const NLM_F_CAPPED = 0x100;
export const NLM_F_ACK_TLVS = 0x200;

export const ATTRIBUTE_HEADER = 4;
export const NLA_F_NESTED = 0x8000;
