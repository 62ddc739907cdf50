from ...common.values import WebUser
from ...repertoire.registered import by_model
from ..commits.committable import Committable
from ..editing.reader import adding
from .claim import Claimable


class ClaimableRelease(Claimable):
    def may_be_claimed_for(self, artist: Committable) -> bool:
        return self.kind != "compilation" or not artist.group

    def claimed_artists(self, artist: Committable | None) -> set[Committable | None]:
        return {self.artist if self.kind == "artist" else artist}

    def is_meant_for_another(self, web_user: WebUser) -> bool:
        return bool(self.artist) and self.artist.belongs_to_another(web_user)

    def take_role(
        self, web_user: WebUser, artist: Committable | None, below: list[Committable], is_sole: bool
    ) -> None:
        if not artist:
            return
        if self.kind == "split":
            if artist not in (self.artist, *self.split_artists):
                self.write([self], {"split_artists": adding([artist])})
        elif is_sole or not self.artist:
            for records in by_model(each for each in (self, *below) if each.artist != artist):
                type(records[0]).write(records, {"artist": artist.id})
