<?xml version="1.0" encoding="UTF-8"?>
<Document xmlns="urn:iso:std:iso:20022:tech:xsd:pain.001.001.09" xmlns:py="http://genshi.edgewall.org/">
    <py:def function="Named(party)">
        <Nm>${group.sepa_text(party.name, 70) or party.code}</Nm>
        <py:with vars="address = party.address_get('invoice')">
            <PstlAdr py:if="address and address.country and group.sepa_text(address.city, 35)">
                <StrtNm py:if="group.sepa_text(address.street, 70)">${group.sepa_text(address.street, 70)}</StrtNm>
                <PstCd py:if="group.sepa_text(address.postal_code, 16)">${group.sepa_text(address.postal_code, 16)}</PstCd>
                <TwnNm>${group.sepa_text(address.city, 35)}</TwnNm>
                <Ctry>${address.country.code}</Ctry>
            </PstlAdr>
        </py:with>
    </py:def>
    <CstmrCdtTrfInitn py:with="own = group.journal.sepa_bank_account_number">
        <GrpHdr>
            <MsgId>${group.sepa_message_id[:35]}</MsgId>
            <CreDtTm>${datetime.datetime.now(datetime.UTC).strftime("%Y-%m-%dT%H:%M:%SZ")}</CreDtTm>
            <NbOfTxs>${len(group.payments)}</NbOfTxs>
            <CtrlSum>${format(sum(each.amount for each in group.payments), ".2f")}</CtrlSum>
            <InitgPty><Nm>${group.sepa_text(group.company.party.name, 70)}</Nm></InitgPty>
        </GrpHdr>
        <PmtInf py:for="key, payments in group.sepa_payments">
            <PmtInfId>${key["payment_info"][:35]}</PmtInfId>
            <PmtMtd>TRF</PmtMtd>
            <BtchBookg>${"true" if group.journal.sepa_batch_booking else "false"}</BtchBookg>
            <NbOfTxs>${len(payments)}</NbOfTxs>
            <CtrlSum>${format(sum(each.amount for each in payments), ".2f")}</CtrlSum>
            <PmtTpInf><SvcLvl><Cd>SEPA</Cd></SvcLvl></PmtTpInf>
            <ReqdExctnDt><Dt>${key["date"].isoformat()}</Dt></ReqdExctnDt>
            <Dbtr>${Named(group.company.party)}</Dbtr>
            <DbtrAcct><Id><IBAN>${own.number_compact}</IBAN></Id></DbtrAcct>
            <DbtrAgt>
                <FinInstnId py:choose="">
                    <BICFI py:when="own.account.bank and own.account.bank.bic">${own.account.bank.bic}</BICFI>
                    <Othr py:otherwise=""><Id>NOTPROVIDED</Id></Othr>
                </FinInstnId>
            </DbtrAgt>
            <ChrgBr>${group.journal.sepa_charge_bearer}</ChrgBr>
            <CdtTrfTxInf py:for="payment in payments">
                <PmtId><EndToEndId>${group.sepa_text(payment.sepa_end_to_end_id, 35)}</EndToEndId></PmtId>
                <Amt><InstdAmt Ccy="${payment.currency.code}">${format(payment.amount, ".2f")}</InstdAmt></Amt>
                <Cdtr>${Named(payment.party)}</Cdtr>
                <CdtrAcct><Id><IBAN>${payment.sepa_bank_account_number.number_compact}</IBAN></Id></CdtrAcct>
                <RmtInf py:if="group.sepa_text(payment.reference, 140)">
                    <Ustrd>${group.sepa_text(payment.reference, 140)}</Ustrd>
                </RmtInf>
            </CdtTrfTxInf>
        </PmtInf>
    </CstmrCdtTrfInitn>
</Document>
