"""What the archive of each release holds.

sqlite/, postgresql/            a backup of one home, on each database
sqlite.json, postgresql.json    its records, as that release read them
disk.img                        a finalized harddisk with the label 00002
"""

import io
import wave
from pathlib import Path

HERE = Path(__file__).parent
RELEASES = sorted(HERE.glob("*.tar.xz"))
DISK, DISK_MIB = "/dev/ubdb", 34
KEY = "sample key of the throw-away test disks"
HALF_SENT = "half.wav"
CLUB = "Nachtklub"


def _sound():
    with wave.open(data := io.BytesIO(), "wb") as file:
        file.setparams((1, 1, 8000, 0, "NONE", ""))
        file.writeframes(bytes(range(256)) * 64)
    return data.getvalue()


SOUND = _sound()
