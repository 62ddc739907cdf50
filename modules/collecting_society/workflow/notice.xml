<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_notice_offer">
            <field name="text">Is “%(name)s” you?
Somebody has named the artist “%(name)s” (%(code)s) with your email address. Accept the offer if that is you or your group, or else decline it.</field>
        </record>
        <record model="ir.message" id="msg_notice_invitation">
            <field name="text">You are invited to administer “%(name)s”
%(inviter)s invites you to administer “%(name)s” (%(code)s). Accept or decline the offer.</field>
        </record>
        <record model="ir.message" id="msg_notice_claim">
            <field name="text">“%(name)s” has been claimed
You had named “%(name)s” (%(code)s). A web user has now claimed it, and you can no longer edit it. Its shares are held until an administrator has checked the claim.</field>
        </record>
        <record model="ir.message" id="msg_notice_unclaimed">
            <field name="text">You no longer administer “%(name)s”
An administrator has taken back the claim on “%(name)s” (%(code)s) and on what belongs to it.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_ownership">
            <field name="text">Dispute %(code)s: who owns “%(name)s”?
The ownership of “%(name)s” has been claimed. An administrator will look into it. Until then, shares that depend on it are held, not lost.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_authorship">
            <field name="text">Dispute %(code)s: who made “%(name)s”?
Two web users have uploaded this recording, and the later one says that it is theirs. An administrator will look into it. Until then, shares that depend on it are held, not lost.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_match">
            <field name="text">Dispute %(code)s: who made “%(name)s”?
An administrator has found that two web users have uploaded this recording, and will look into who made it. Until then, shares that depend on it are held, not lost.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_change">
            <field name="text">Dispute %(code)s: a change to “%(name)s”
A change to “%(name)s” has been requested. An administrator will look into it. Until then, shares that depend on it are held, not lost.</field>
        </record>
        <record model="ir.message" id="msg_notice_opened_deletion">
            <field name="text">Dispute %(code)s: the deletion of “%(name)s”
The deletion of “%(name)s” has been requested. An administrator will look into it. Until then, shares that depend on it are held, not lost.</field>
        </record>
        <record model="ir.message" id="msg_notice_upheld">
            <field name="text">Dispute %(code)s about “%(name)s” is upheld
An administrator has granted the request, and it has taken effect.</field>
        </record>
        <record model="ir.message" id="msg_notice_dismissed">
            <field name="text">Dispute %(code)s about “%(name)s” is dismissed
An administrator has turned down the request. Nothing has changed.</field>
        </record>
        <record model="ir.message" id="msg_notice_rejection">
            <field name="text">“%(name)s” has been rejected
“%(name)s” (%(code)s) is no longer public. Correct it and commit it again. The reason:</field>
        </record>
        <record model="ir.message" id="msg_notice_upload_rejected">
            <field name="text">Your upload “%(name)s” has been rejected
The file has not been archived.</field>
        </record>
        <record model="ir.message" id="msg_notice_rename">
            <field name="text">“%(former)s” is now called “%(name)s”
%(code)s has been committed under a new name. Check that these objects of yours still mean it:</field>
        </record>
        <record model="ir.message" id="msg_notice_right">
            <field name="text">A right to “%(name)s” has changed
The right or share of “%(holder)s” in “%(name)s” (%(code)s) is no longer as it was committed before. If you disagree, ask for a change.</field>
        </record>
        <record model="ir.message" id="msg_notice_replacement">
            <field name="text">“%(name)s” has been deleted
%(former)s has been deleted. These objects of yours now refer to its unclaimed duplicate %(code)s:</field>
        </record>
        <record model="ir.message" id="msg_notice_reminder">
            <field name="text">Uncommitted objects: %(count)s
These are not public, and take no part in a distribution, until you commit them:</field>
        </record>
        <record model="ir.message" id="msg_notice_upheld_for_another">
            <field name="text">Dispute %(code)s: “%(name)s” has been changed
An administrator has granted somebody else's request. Check what it means for your objects.</field>
        </record>
        <record model="ir.message" id="msg_notice_dismissed_for_another">
            <field name="text">Dispute %(code)s: “%(name)s” stays as it is
An administrator has turned down somebody else's request. Nothing has changed for you.</field>
        </record>
        <record model="ir.message" id="msg_notice_ownership_gained">
            <field name="text">Dispute %(code)s: you now administer “%(name)s”
An administrator has upheld your claim. Check the object and commit it: until then it is not public, and its shares are held.</field>
        </record>
        <record model="ir.message" id="msg_notice_ownership_lost">
            <field name="text">Dispute %(code)s: “%(name)s” now belongs to somebody else
An administrator has upheld their claim. You no longer administer it, or what belongs to it.</field>
        </record>
        <record model="ir.message" id="msg_notice_ownership_shared">
            <field name="text">Dispute %(code)s: “%(name)s” has a further administrator
An administrator has upheld their claim. Nobody is removed. Until it is committed again it is not public, and its shares are held.</field>
        </record>
        <record model="ir.message" id="msg_notice_deleted">
            <field name="text">Dispute %(code)s: “%(name)s” has been deleted
An administrator has granted the request to delete it.</field>
        </record>
        <record model="ir.message" id="msg_notice_recording_won">
            <field name="text">Dispute %(code)s: “%(name)s” is your recording
An administrator has decided in your favour. The other upload is withdrawn.</field>
        </record>
        <record model="ir.message" id="msg_notice_recording_lost">
            <field name="text">Dispute %(code)s: “%(name)s” is not your recording
An administrator has decided that somebody else made it. It is removed from your uploads and from your creations.</field>
        </record>
        <record model="ir.message" id="msg_notice_recordings_stay">
            <field name="text">Dispute %(code)s: “%(name)s” stays as it is
An administrator has closed the dispute. Both recordings stay with their uploaders.</field>
        </record>
        <record model="ir.message" id="msg_notice_offer_by_staff">
            <field name="text">Is “%(name)s” yours?
The society offers you “%(name)s” (%(code)s). Accept the offer if it is yours, or else decline it.</field>
        </record>
        <record model="ir.message" id="msg_notice_claim_revised">
            <field name="text">Your claim on “%(name)s” is confirmed
An administrator has checked your claim on “%(name)s” (%(code)s).</field>
        </record>
        <record model="ir.message" id="msg_notice_claim_revised_uncommitted">
            <field name="text">Your claim on “%(name)s” is confirmed: commit it
An administrator has checked your claim on “%(name)s” (%(code)s). The shares stay held until you have committed these:</field>
        </record>
    </data>
</tryton>
