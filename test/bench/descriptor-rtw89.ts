// The six words of the rtw89 driver's TX descriptor body, as docs/modules/descriptors.md has them.

import { bit, genmask } from "nlwasm/descriptor";

export const TXWD_BODY = [
  {
    wpOffset: genmask(31, 24),
    moreData: bit(23),
    wdInfoEn: bit(22),
    fwDl: bit(20),
    channelDma: genmask(19, 16),
    hdrLlcLen: genmask(15, 11),
    wdPage: bit(7),
    hwSsnSel: genmask(3, 2),
    hwSsnMode: genmask(1, 0),
  },
  { payloadId: genmask(31, 16) },
  { macid: genmask(30, 24), tidIndicate: bit(23), qsel: genmask(22, 17), txpktSize: genmask(13, 0) },
  { bk: bit(13), aggEn: bit(12), swSeq: genmask(11, 0) },
  { secIvL1: genmask(31, 24), secIvL0: genmask(23, 16) },
  { secIvH5: genmask(31, 24), secIvH4: genmask(23, 16), secIvH3: genmask(15, 8), secIvH2: genmask(7, 0) },
];
