import { openWifi } from "nlwasm/nl80211";
import { openSar } from "nlwasm/sar";
import { eventOf, refused } from "../steps.ts";

const ACCESS_POINT = "interface=wlan0 ssid=open hw_mode=g channel=6 ieee80211n=1 wmm_enabled=1";

export const wifi = {
  open: openWifi,
  isInGuest: true,
  needsRadios: true,
  setup: [
    "modprobe mac80211_hwsim radios=3",
    `printf '%s\\n' ${ACCESS_POINT} >/run/hostapd.conf`,
    "hostapd -B /run/hostapd.conf >/dev/null 2>&1",
    "ip link set wlan1 up",
  ],
  steps: [
    ["radios"],
    ["radio", "fakephy"],
    ["regulatory.set", "DE"],
    ["regulatory.get"],
    ["regulatory.get", "fakephy"],
    ["scan", "wlan1", { frequenciesMhz: [2412, 2437], ssids: ["open", ""], flush: true }],
    ["scan", "wlan1", { frequenciesMhz: [2437], passive: true }],
    ["scanResults", "wlan1"],
    ["connect", "wlan1", { ssid: "open", frequencyMhz: 2437, bssid: "02:00:00:00:00:00" }],
    ["linkStatus", "wlan1"],
    ["stations", "wlan0"],
    ["survey", "wlan1"],
    ["interfaces.list"],
    ["interfaces.list", { mode: "ap" }],
    ["disconnect", "wlan1"],
    ["interfaces.set", "wlan1", { powerSave: true }],
    ["interfaces.set", "wlan2", {
      mode: "monitor",
      up: true,
      channel: { frequencyMhz: 5180, widthMhz: 80 },
      txPowerDbm: 10,
    }],
    ["interfaces.get", "wlan2"],
    ["interfaces.set", "wlan2", { channel: { frequencyMhz: 2437, widthMhz: 40, centerMhz: 2427 }, txPowerDbm: null }],
    async function addInterface({ interfaces }) {
      const { radio } = await interfaces.get("wlan2");
      return await interfaces.add({ radio, name: "extra", mode: "station", mac: "02:00:00:00:09:00" });
    },
    eventOf("interface-removed", ["interfaces.delete", "extra"]),
    refused(["scan", "wlan1", { frequenciesMhz: [1] }]),
  ],
};

export const sar = {
  open: openSar,
  isInGuest: true,
  needsRadios: true,
  setup: [],
  steps: [
    ...["fakephy", "fakekhz"].flatMap((radio) => [["ranges", radio], ["coverage", radio]]),
    ["set", "fakephy", [{ range: 3, dbm: -2.3 }, { band: "2.4ghz", dbm: 14.24 }, {
      frequencyMhz: 5500,
      unlimited: true,
    }, { frequencyMhz: 5180, dbm: 18.25 }]],
    refused(["set", "fakephy", [{ range: 0, dbm: 1 }]]),
  ],
};
