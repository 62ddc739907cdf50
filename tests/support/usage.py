"""Usage reports that look like those of services."""

BASIC_AUDIO = [
    "SY01.01,S1,,,SubscriptionModel,OnDemandStream,DE,Premium,3050,40,EUR,100.00",
    "SY01.01,S2,,,PayAsYouGoModel,PermanentDownload,AT,Shop,17,,EUR,48.60",
    "RE01,1,L1,AL1,,,4000000000006,Die Möwen,,Hafen,,Album",
    "AS02.02,1,A1,R1,DEZZZ2600001,Hafenlicht,,Die Möwen,,PT3M20S,SoundRecording,T0345246801,Ada|Bo",
    'AS02.02,1,A2,R2,DEZZZ2600002,Ebbe \\| Flut (12" Mix),,Die Möwen,,PT0H6M40S,SoundRecording',
    "SU02,1,S1,T1,,A1,true,2000",
    "SU02,1,S1,T2,,A2,false,50,,Trial",
    "SU01,1,S2,T3,L1,,true,false,5,1,9.00",
    "AS01.01,2,A1,R3,,Medley,,Nora,,PT4M,SoundRecording",
    "MW01.01,2,W1,T0000000010,One,,Nora",
    "MW01.01,2,W2,T0000000021,Two,,Nora|Tom",
    "SU02,2,S1,T4,,A1,true,1000",
    "SU01,2,S2,T5,,A1,true,false,12,0,1.05",
]


def dsr(*records, profile="BasicAudioProfile", version="1.2", part=1, of=1):
    """The records have commas in place of their tabs."""
    head = f"HEAD,dsrf/30,{profile},{version},M1,2026-04-10T08:00:00Z,{part},{of}"
    head += ",2026-03-01,2026-03-31,PADPIDA1,Service,Music"
    summaries = sum(each.startswith("SY") for each in records)
    blocks = {each.split(",")[1] for each in records if each[:2] not in ("SY", "SR")}
    foot = f"FOOT,{len(records) + 2},,{summaries},{len(blocks)}"
    return "".join(f"{each}\n".replace(",", "\t") for each in (head, *records, foot))
