<?xml version="1.0"?>
<tryton>
    <data grouped="1">
        <record model="ir.message" id="msg_login_failed">
            <field name="text">The email or the password is wrong. Check both, or reset the password.</field>
        </record>
        <record model="ir.message" id="msg_login_throttled">
            <field name="text">There were too many failed logins. Wait five minutes, then try again.</field>
        </record>
        <record model="ir.message" id="msg_login_malformed">
            <field name="text">Send a JSON object with "email" and "password".</field>
        </record>
        <record model="ir.message" id="msg_email_unvalidated">
            <field name="text">Your email address is not validated yet. Follow the link in the mail that we sent you.</field>
        </record>
        <record model="ir.message" id="msg_session_invalid">
            <field name="text">You are not logged in, or your session has ended. Log in again.</field>
        </record>
        <record model="ir.message" id="msg_header_invalid">
            <field name="text">The header %(header)s is missing, malformed, or does not fit the body. Correct it and send the request again.</field>
        </record>
        <record model="ir.message" id="msg_upload_max_chunk_size">
            <field name="text">One request carries up to %(limit)s bytes. Send the file in chunks of 1 MiB.</field>
        </record>
        <record model="ir.message" id="msg_upload_digest_mismatch">
            <field name="text">The chunk does not match its Content-Digest: the file has changed, or the line damaged it. Send it again.</field>
        </record>
        <record model="ir.message" id="msg_upload_one_part">
            <field name="text">Send exactly one file in the field files[].</field>
        </record>
        <record model="ir.message" id="msg_tus_version">
            <field name="text">Send the header Tus-Resumable: %(version)s.</field>
        </record>
        <record model="ir.message" id="msg_tus_content_type">
            <field name="text">Send the bytes with Content-Type: application/offset+octet-stream.</field>
        </record>
        <record model="ir.message" id="msg_tus_checksum_mismatch">
            <field name="text">The bytes do not match their Upload-Checksum. Send them again.</field>
        </record>
        <record model="ir.message" id="msg_server_busy">
            <field name="text">The server is busy. Send the request again in a moment.</field>
        </record>
        <record model="ir.message" id="msg_storage_failed">
            <field name="text">The server cannot store files at the moment. What has arrived is kept; try again later.</field>
        </record>
        <record model="ir.message" id="msg_portal_only">
            <field name="text">Only members of the group Portal may call this.</field>
        </record>
        <record model="ir.message" id="msg_arguments_invalid">
            <field name="text">This method takes these arguments, and then the context: %(names)s.</field>
        </record>
        <record model="ir.message" id="msg_context_missing">
            <field name="text">The last parameter must be Tryton’s context. Add an empty object.</field>
        </record>
        <record model="ir.message" id="msg_value_not_plain">
            <field name="text">A value is neither a text, a finite number, a date, true, false nor null. Send it as one of these.</field>
        </record>
        <record model="ir.message" id="msg_nested_too_deep">
            <field name="text">The values are nested more than %(limit)s levels deep. Send them flatter.</field>
        </record>
        <record model="ir.message" id="msg_call_too_large">
            <field name="text">A call has up to %(limit)s bytes. Make the change in several calls.</field>
        </record>
        <record model="ir.message" id="msg_parameters_invalid">
            <field name="text">Send the password inside an object: {"password": …}.</field>
        </record>
        <record model="ir.message" id="msg_name_invalid">
            <field name="text">Give the name as one line of text.</field>
        </record>
        <record model="ir.message" id="msg_password_invalid">
            <field name="text">This password cannot be used. Choose another, of up to %(limit)s characters.</field>
        </record>
        <record model="ir.message" id="msg_token_invalid">
            <field name="text">This link is wrong, used up or out of date. Ask for a new mail.</field>
        </record>
        <record model="ir.message" id="msg_mails_throttled">
            <field name="text">We have been asked for too many mails to this address. Wait five minutes, then try again.</field>
        </record>
        <record model="ir.message" id="msg_content_deleted">
            <field name="text">The file is deleted.</field>
        </record>
        <record model="ir.message" id="msg_content_deleted_but_kept">
            <field name="text">The file is gone from your account, with its preview and fingerprint. It had already been accepted, so its bytes stay in our archive, where they are not used.</field>
        </record>
        <record model="ir.message" id="msg_not_found">
            <field name="text">There is no such file. Check its UUID.</field>
        </record>
        <record model="ir.message" id="msg_list_unknown">
            <field name="text">There is no such list. Give one of: %(names)s.</field>
        </record>
        <record model="ir.message" id="msg_language_unknown">
            <field name="text">The texts are not available in this language. Choose one of: %(codes)s.</field>
        </record>
        <record model="ir.message" id="msg_password_wrong">
            <field name="text">This needs your present password, and that was wrong or missing. Enter it again.</field>
        </record>
        <record model="ir.message" id="msg_email_unchanged">
            <field name="text">This is your address already. Enter the new one.</field>
        </record>
        <record model="ir.message" id="msg_email_taken">
            <field name="text">This address has an account already. Log in to that one, or choose another address.</field>
        </record>
        <record model="ir.message" id="msg_mail_new_email">
            <field name="text">Confirm your new email address
Somebody wants to use this address for their account with us. If that was you, log in with your old address and follow this link within a day:

%(link)s

Otherwise do nothing, and give the link to nobody.</field>
        </record>
        <record model="ir.message" id="msg_mail_email_changed">
            <field name="text">Your email address has been changed
Your account now has the address %(email)s. If that was not you, write to us at once.</field>
        </record>
        <record model="ir.message" id="msg_notice_email_asked">
            <field name="text">A new email address has been asked for
Your account is to get the address %(email)s, once that is confirmed. If that was not you, change your password: that ends the request.</field>
        </record>
        <record model="ir.message" id="msg_notice_password_changed">
            <field name="text">Your password has been changed
All your other sessions have ended. If that was not you, reset your password at once.</field>
        </record>
        <record model="ir.message" id="msg_notice_erasure_requested">
            <field name="text">You have asked us to erase your data
An administrator will look into it. Until then, you can withdraw the request.</field>
        </record>
        <record model="ir.message" id="msg_notice_erasure_refused">
            <field name="text">Your data has not been erased
An administrator has closed your request. Write to us if you have not been told why.</field>
        </record>
        <record model="ir.message" id="msg_site_name">
            <field name="text">Collecting Society</field>
        </record>
        <record model="ir.message" id="msg_list_needed">
            <field name="text">Give “%(name)s” as a list of up to %(limit)s items.</field>
        </record>
    </data>
</tryton>
