import {openRoute} from "nlwasm/route"; import {openTc} from "nlwasm/tc"; import {serve} from "nlwasm/testing";
const sp=async n=>(await import("nlwasm/specs/"+n)).default;
const t=async(n,f)=>{try{console.log(n,JSON.stringify(await f()))}catch(e){console.log(n,"ERR",e.name,e.message)}};
const cases=[["rt-link","getlink","links",[{},{ifiIndex:2},{ifiIndex:2,ifname:"a"},{ifiIndex:2,ifname:"a",linkinfo:{kind:"veth"}},{ifiIndex:2,ifname:"a",mtu:1,linkinfo:{kind:"bridge",slaveKind:"bond"},afSpec:{inet:{},inet6:{}}},...["vlan","vxlan","bond","gre","tun","macvlan","vrf","geneve","ipip","sit","netkit","macsec","ip6tnl","xfrm","ipvlan","erspan"].map(kind=>({ifiIndex:2,ifname:"a",mtu:1,linkinfo:{kind}}))],"a"],
["rt-addr","getaddr","addresses",[{},{ifaIndex:1,local:"10.0.0.1"},{ifaFamily:2,ifaIndex:1,local:"10.0.0.1"},{ifaFamily:2,ifaIndex:1}]],
["rt-route","getroute","routes",[{},{dst:"10.0.0.0",rtmDstLen:8},{rtmFamily:2},{rtmFamily:2,multipath:[{}]}]],
["rt-rule","getrule","rules",[{},{table:7},{family:2}]],
["rt-neigh","getneigh","neighbours",[{},{dst:"10.0.0.1"},{ndmFamily:2,dst:"10.0.0.1"}]],
["rt-neigh","getneigh","fdb",[{ndmFamily:7},{ndmFamily:7,lladdr:"02:00:00:00:00:01"}]],
["rt-nexthop","getnexthop","nexthops",[{},{id:1}]],["rt-vlan","getvlan","vlans",[{},{ifindex:1}]],["rt-mdb","getmdb","mdb",[{}]],["rt-mpls","getroute","mplsRoutes",[{},{rtmFamily:28}]],
["tc","getqdisc","qdiscs",[{},...["htb","tbf","netem","fq_codel","fq","cake","prio","sfq","red","pfifo","hfsc","ets","mqprio","gred","pie","codel","ingress","drr"].map(kind=>({ifindex:1,kind}))]],["tc","gettclass","classes",[{},...["htb","hfsc","drr","ets"].map(kind=>({ifindex:1,kind}))]],["tc","gettfilter","filters",[{},...["u32","flower","matchall","bpf","basic","fw"].map(kind=>({ifindex:1,kind,handle:1,info:65544}))]]];
for(const [s,op,part,ms,get] of cases) for(const m of ms){ const transport=serve(await sp(s),{dump:{[op]:()=>[m]},...get&&{do:{[op]:()=>m}}}); if(!get)transport.serve(await sp("rt-link"),{dump:{getlink:()=>[{ifiIndex:1,ifname:"lo",mtu:1}]}});
 await using n=await (s=="tc"?openTc:openRoute)({transport}); await t(part+JSON.stringify(m),async()=>(await n[part].list(part=="classes"?{link:1}:part=="filters"?{link:1,parent:"1:"}:{}).toArray()).map(x=>Object.keys(x).length+(part=="links"?"":JSON.stringify(x).slice(0,70)))); if(get) await t("   get",async()=>Object.keys(await n.links.get(get)).length)}
