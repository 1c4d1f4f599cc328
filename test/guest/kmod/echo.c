// SPDX-License-Identifier: GPL-2.0
/* The generic netlink family "echo". Its spec is in docs/guide/own-family.md. */
#include <linux/module.h>
#include <net/genetlink.h>

enum { ECHO_A_TEXT = 1, ECHO_A_COUNT, ECHO_A_INDEX };
enum { ECHO_CMD_SAY = 1, ECHO_CMD_REPEAT, ECHO_CMD_ANNOUNCE, ECHO_CMD_ANNOUNCED };

static const struct nla_policy policy[] = {
	[ECHO_A_TEXT] = { .type = NLA_NUL_STRING, .len = 63 },
	[ECHO_A_COUNT] = NLA_POLICY_RANGE(NLA_U32, 1, 10000),
};

static struct genl_family family;

/* Makes a message of this command with the request's text. */
static struct sk_buff *copy_text(struct genl_info *info, u8 cmd)
{
	struct sk_buff *skb;
	void *header;

	if (GENL_REQ_ATTR_CHECK(info, ECHO_A_TEXT))
		return ERR_PTR(-EINVAL);
	skb = genlmsg_new(GENLMSG_DEFAULT_SIZE, GFP_KERNEL);
	if (!skb)
		return ERR_PTR(-ENOMEM);
	header = genlmsg_put_reply(skb, info, &family, 0, cmd);
	if (!header || nla_put_string(skb, ECHO_A_TEXT, nla_data(info->attrs[ECHO_A_TEXT]))) {
		nlmsg_free(skb);
		return ERR_PTR(-EMSGSIZE);
	}
	genlmsg_end(skb, header);
	return skb;
}

static int say(struct sk_buff *request, struct genl_info *info)
{
	struct sk_buff *skb = copy_text(info, ECHO_CMD_SAY);

	return IS_ERR(skb) ? PTR_ERR(skb) : genlmsg_reply(skb, info);
}

static int repeat(struct sk_buff *skb, struct netlink_callback *cb)
{
	const struct genl_info *info = genl_info_dump(cb);

	if (GENL_REQ_ATTR_CHECK(info, ECHO_A_TEXT) || GENL_REQ_ATTR_CHECK(info, ECHO_A_COUNT))
		return -EINVAL;
	for (; cb->args[0] < nla_get_u32(info->attrs[ECHO_A_COUNT]); cb->args[0]++) {
		void *header = genlmsg_put(skb, NETLINK_CB(cb->skb).portid, cb->nlh->nlmsg_seq, &family,
					   NLM_F_MULTI, ECHO_CMD_REPEAT);

		if (!header)
			break;
		if (nla_put_string(skb, ECHO_A_TEXT, nla_data(info->attrs[ECHO_A_TEXT])) ||
		    nla_put_u32(skb, ECHO_A_INDEX, cb->args[0])) {
			genlmsg_cancel(skb, header);
			break;
		}
		genlmsg_end(skb, header);
	}
	return skb->len;
}

static int announce(struct sk_buff *request, struct genl_info *info)
{
	struct sk_buff *skb = copy_text(info, ECHO_CMD_ANNOUNCED);

	if (IS_ERR(skb))
		return PTR_ERR(skb);
	/* This also sends the event to a caller that set NLM_F_ECHO. */
	genl_notify(&family, skb, info, 0, GFP_KERNEL);
	return 0;
}

static const struct genl_small_ops ops[] = {
	{ .cmd = ECHO_CMD_SAY, .doit = say },
	{ .cmd = ECHO_CMD_REPEAT, .dumpit = repeat },
	{ .cmd = ECHO_CMD_ANNOUNCE, .doit = announce },
};

static const struct genl_multicast_group groups[] = { { .name = "news" } };

static struct genl_family family = {
	.name = "echo",
	.version = 1,
	.netnsok = true,
	.module = THIS_MODULE,
	.policy = policy,
	.maxattr = ARRAY_SIZE(policy) - 1,
	.small_ops = ops,
	.n_small_ops = ARRAY_SIZE(ops),
	.mcgrps = groups,
	.n_mcgrps = ARRAY_SIZE(groups),
};

static int __init echo_init(void)
{
	return genl_register_family(&family);
}

static void __exit echo_exit(void)
{
	genl_unregister_family(&family);
}

module_init(echo_init);
module_exit(echo_exit);
MODULE_DESCRIPTION("A generic netlink family for tests");
MODULE_LICENSE("GPL");
