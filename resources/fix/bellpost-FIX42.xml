<?xml version="1.0" encoding="UTF-8"?>
<!-- Bellpost's FIX gateway. Written from main/fix/tags.ts by `npm run schema`. -->
<fix type="FIX" major="4" minor="2" servicepack="0">
  <header>
    <field name="BeginString" required="Y"/>
    <field name="BodyLength" required="Y"/>
    <field name="MsgType" required="Y"/>
    <field name="MsgSeqNum" required="Y"/>
    <field name="SenderCompID" required="Y"/>
    <field name="SendingTime" required="Y"/>
    <field name="TargetCompID" required="Y"/>
    <field name="PossDupFlag" required="N"/>
    <field name="SenderSubID" required="N"/>
    <field name="TargetSubID" required="N"/>
    <field name="PossResend" required="N"/>
    <field name="OnBehalfOfCompID" required="N"/>
    <field name="OnBehalfOfSubID" required="N"/>
    <field name="OrigSendingTime" required="N"/>
    <field name="DeliverToCompID" required="N"/>
  </header>
  <trailer>
    <field name="CheckSum" required="Y"/>
  </trailer>
  <messages>
    <message name="Heartbeat" msgtype="0" msgcat="admin">
      <field name="TestReqID" required="N"/>
      <field name="FlowIndicator" required="N"/>
    </message>
    <message name="TestRequest" msgtype="1" msgcat="admin">
      <field name="TestReqID" required="Y"/>
    </message>
    <message name="ResendRequest" msgtype="2" msgcat="admin">
      <field name="BeginSeqNo" required="Y"/>
      <field name="EndSeqNo" required="Y"/>
    </message>
    <message name="Reject" msgtype="3" msgcat="admin">
      <field name="RefSeqNum" required="Y"/>
      <field name="Text" required="N"/>
      <field name="RefTagID" required="N"/>
      <field name="RefMsgType" required="N"/>
      <field name="SessionRejectReason" required="N"/>
      <field name="NextExpectedMsgSeqNum" required="N"/>
      <field name="FlowIndicator" required="N"/>
    </message>
    <message name="SequenceReset" msgtype="4" msgcat="admin">
      <field name="NewSeqNo" required="Y"/>
      <field name="GapFillFlag" required="N"/>
    </message>
    <message name="Logout" msgtype="5" msgcat="admin">
      <field name="Text" required="N"/>
      <field name="NextExpectedMsgSeqNum" required="N"/>
      <field name="SessionStatus" required="N"/>
      <field name="FlowIndicator" required="N"/>
    </message>
    <message name="ExecutionReport" msgtype="8" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="TimeInForce" required="Y"/>
      <group name="NoTradingSessions" required="Y">
        <field name="TradingSessionID" required="Y"/>
      </group>
      <field name="OrderCapacity" required="Y"/>
      <field name="ExecID" required="Y"/>
      <field name="ExecTransType" required="Y"/>
      <field name="OrdStatus" required="Y"/>
      <field name="ExecType" required="Y"/>
      <field name="FlowIndicator" required="Y"/>
      <field name="NanosecondSendingTime" required="Y"/>
      <field name="NanosecondTransactTime" required="Y"/>
      <field name="Account" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="Price" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="LocateBroker" required="N"/>
      <field name="SelfTradeType" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="InterestType" required="N"/>
      <field name="AuctionPrice" required="N"/>
      <field name="ProactivelyIfLocked" required="N"/>
      <field name="CancelInsteadOfReprice" required="N"/>
      <field name="SubIDIndicator" required="N"/>
      <field name="BadgeID" required="N"/>
      <field name="BillTo" required="N"/>
      <field name="ParentFirmClOrdID" required="N"/>
      <field name="CumQty" required="N"/>
      <field name="LastMkt" required="N"/>
      <field name="LastPx" required="N"/>
      <field name="LastShares" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Text" required="N"/>
      <field name="LeavesQty" required="N"/>
      <field name="DealID" required="N"/>
      <field name="LiquidityIndicator" required="N"/>
      <field name="WorkingPrice" required="N"/>
      <field name="WorkingAwayFromDisplay" required="N"/>
      <field name="UnsolicitedAck" required="N"/>
      <field name="ParticipantType" required="N"/>
      <field name="BellpostExplanation" required="N"/>
    </message>
    <message name="OrderCancelReject" msgtype="9" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderID" required="Y"/>
      <field name="OrdStatus" required="Y"/>
      <field name="Text" required="Y"/>
      <field name="CxlRejResponseTo" required="Y"/>
      <field name="NanosecondSendingTime" required="Y"/>
      <field name="NanosecondTransactTime" required="Y"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="FlowIndicator" required="N"/>
      <field name="BellpostExplanation" required="N"/>
    </message>
    <message name="Logon" msgtype="A" msgcat="admin">
      <field name="EncryptMethod" required="Y"/>
      <field name="HeartBtInt" required="Y"/>
      <field name="Username" required="Y"/>
      <field name="RawDataLength" required="N"/>
      <field name="RawData" required="N"/>
      <field name="ResetSeqNumFlag" required="N"/>
      <field name="Password" required="N"/>
      <field name="NextExpectedMsgSeqNum" required="N"/>
      <field name="SessionStatus" required="N"/>
      <field name="FlowIndicator" required="N"/>
    </message>
    <message name="NewOrderSingle" msgtype="D" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="TimeInForce" required="Y"/>
      <group name="NoTradingSessions" required="Y">
        <field name="TradingSessionID" required="Y"/>
      </group>
      <field name="OrderCapacity" required="Y"/>
      <field name="Account" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="Price" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="LocateBroker" required="N"/>
      <field name="SelfTradeType" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="InterestType" required="N"/>
      <field name="AuctionPrice" required="N"/>
      <field name="ProactivelyIfLocked" required="N"/>
      <field name="CancelInsteadOfReprice" required="N"/>
      <field name="SubIDIndicator" required="N"/>
      <field name="BadgeID" required="N"/>
      <field name="BillTo" required="N"/>
      <field name="ParentFirmClOrdID" required="N"/>
      <field name="Text" required="N"/>
    </message>
    <message name="OrderCancelRequest" msgtype="F" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderID" required="N"/>
      <field name="OrigClOrdID" required="N"/>
      <field name="Side" required="N"/>
      <field name="Symbol" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="BadgeID" required="N"/>
      <field name="BillTo" required="N"/>
      <field name="ParentFirmClOrdID" required="N"/>
    </message>
    <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
      <field name="ClOrdID" required="Y"/>
      <field name="OrderQty" required="Y"/>
      <field name="OrdType" required="Y"/>
      <field name="Side" required="Y"/>
      <field name="Symbol" required="Y"/>
      <field name="TimeInForce" required="Y"/>
      <group name="NoTradingSessions" required="Y">
        <field name="TradingSessionID" required="Y"/>
      </group>
      <field name="OrderCapacity" required="Y"/>
      <field name="OrigClOrdID" required="Y"/>
      <field name="Account" required="N"/>
      <field name="ExecInst" required="N"/>
      <field name="Price" required="N"/>
      <field name="TransactTime" required="N"/>
      <field name="SymbolSfx" required="N"/>
      <field name="MinQty" required="N"/>
      <field name="MaxFloor" required="N"/>
      <field name="LocateReqd" required="N"/>
      <field name="LocateBroker" required="N"/>
      <field name="SelfTradeType" required="N"/>
      <field name="RoutingInst" required="N"/>
      <field name="ExtendedExecInst" required="N"/>
      <field name="InterestType" required="N"/>
      <field name="AuctionPrice" required="N"/>
      <field name="ProactivelyIfLocked" required="N"/>
      <field name="CancelInsteadOfReprice" required="N"/>
      <field name="SubIDIndicator" required="N"/>
      <field name="BadgeID" required="N"/>
      <field name="BillTo" required="N"/>
      <field name="ParentFirmClOrdID" required="N"/>
      <field name="OrderID" required="N"/>
      <field name="Text" required="N"/>
    </message>
  </messages>
  <components/>
  <fields>
    <field number="1" name="Account" type="STRING"/>
    <field number="7" name="BeginSeqNo" type="INT"/>
    <field number="8" name="BeginString" type="STRING"/>
    <field number="9" name="BodyLength" type="INT"/>
    <field number="10" name="CheckSum" type="STRING"/>
    <field number="11" name="ClOrdID" type="STRING"/>
    <field number="14" name="CumQty" type="QTY"/>
    <field number="16" name="EndSeqNo" type="INT"/>
    <field number="17" name="ExecID" type="STRING"/>
    <field number="18" name="ExecInst" type="STRING"/> <!-- f ISO; M Midpoint; N Non-displayed; R Primary peg -->
    <field number="20" name="ExecTransType" type="CHAR">
      <value enum="0" description="NEW"/>
    </field>
    <field number="30" name="LastMkt" type="STRING"/>
    <field number="31" name="LastPx" type="PRICE"/>
    <field number="32" name="LastShares" type="QTY"/>
    <field number="34" name="MsgSeqNum" type="INT"/>
    <field number="35" name="MsgType" type="STRING">
      <value enum="0" description="HEARTBEAT"/>
      <value enum="1" description="TESTREQUEST"/>
      <value enum="2" description="RESENDREQUEST"/>
      <value enum="3" description="REJECT"/>
      <value enum="4" description="SEQUENCERESET"/>
      <value enum="5" description="LOGOUT"/>
      <value enum="8" description="EXECUTIONREPORT"/>
      <value enum="9" description="ORDERCANCELREJECT"/>
      <value enum="A" description="LOGON"/>
      <value enum="D" description="NEWORDERSINGLE"/>
      <value enum="F" description="ORDERCANCELREQUEST"/>
      <value enum="G" description="ORDERCANCELREPLACEREQUEST"/>
    </field>
    <field number="36" name="NewSeqNo" type="INT"/>
    <field number="37" name="OrderID" type="STRING"/>
    <field number="38" name="OrderQty" type="QTY"/>
    <field number="39" name="OrdStatus" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELLED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="C" description="SELF_TRADE_PREVENTED"/>
      <value enum="E" description="PENDING_REPLACE"/>
      <value enum="M" description="PENDING_MODIFY"/>
    </field>
    <field number="40" name="OrdType" type="CHAR"/> <!-- 1 Market; 2 Limit; 7 Inside limit; P Pegged -->
    <field number="41" name="OrigClOrdID" type="STRING"/>
    <field number="43" name="PossDupFlag" type="BOOLEAN"/>
    <field number="44" name="Price" type="PRICE"/>
    <field number="45" name="RefSeqNum" type="INT"/>
    <field number="49" name="SenderCompID" type="STRING"/>
    <field number="50" name="SenderSubID" type="STRING"/>
    <field number="52" name="SendingTime" type="UTCTIMESTAMP"/>
    <field number="54" name="Side" type="CHAR"/> <!-- 1 Buy; 2 Sell; 5 Sell short; 6 Sell short exempt; 8 Cross -->
    <field number="55" name="Symbol" type="STRING"/>
    <field number="56" name="TargetCompID" type="STRING"/>
    <field number="57" name="TargetSubID" type="STRING"/>
    <field number="58" name="Text" type="STRING"/>
    <field number="59" name="TimeInForce" type="CHAR"/> <!-- 0 Day; 2 At the opening; 3 IOC; 7 At the close -->
    <field number="60" name="TransactTime" type="UTCTIMESTAMP"/>
    <field number="65" name="SymbolSfx" type="STRING"/>
    <field number="95" name="RawDataLength" type="LENGTH"/>
    <field number="96" name="RawData" type="DATA"/>
    <field number="97" name="PossResend" type="BOOLEAN"/>
    <field number="98" name="EncryptMethod" type="INT">
      <value enum="0" description="NONE"/>
    </field>
    <field number="108" name="HeartBtInt" type="INT"/>
    <field number="110" name="MinQty" type="QTY"/>
    <field number="111" name="MaxFloor" type="QTY"/>
    <field number="112" name="TestReqID" type="STRING"/>
    <field number="114" name="LocateReqd" type="BOOLEAN"/>
    <field number="115" name="OnBehalfOfCompID" type="STRING"/>
    <field number="116" name="OnBehalfOfSubID" type="STRING"/>
    <field number="122" name="OrigSendingTime" type="UTCTIMESTAMP"/>
    <field number="123" name="GapFillFlag" type="BOOLEAN"/>
    <field number="128" name="DeliverToCompID" type="STRING"/>
    <field number="141" name="ResetSeqNumFlag" type="BOOLEAN"/>
    <field number="150" name="ExecType" type="CHAR">
      <value enum="0" description="NEW"/>
      <value enum="1" description="PARTLY_FILLED"/>
      <value enum="2" description="FILLED"/>
      <value enum="3" description="DONE_FOR_DAY"/>
      <value enum="4" description="CANCELLED"/>
      <value enum="5" description="REPLACED"/>
      <value enum="6" description="PENDING_CANCEL"/>
      <value enum="8" description="REJECTED"/>
      <value enum="C" description="SELF_TRADE_PREVENTED"/>
      <value enum="E" description="PENDING_REPLACE"/>
      <value enum="M" description="PENDING_MODIFY"/>
    </field>
    <field number="151" name="LeavesQty" type="QTY"/>
    <field number="336" name="TradingSessionID" type="STRING"/> <!-- 1 Early; 2 Core; 3 Late; 4 Early and core; 5 Core and late; 6 Early, core and late -->
    <field number="371" name="RefTagID" type="INT"/>
    <field number="372" name="RefMsgType" type="STRING"/>
    <field number="373" name="SessionRejectReason" type="INT">
      <value enum="0" description="INVALID_TAG_NUMBER"/>
      <value enum="1" description="REQUIRED_TAG_MISSING"/>
      <value enum="2" description="TAG_NOT_DEFINED_FOR_THIS_MESSAGE_TYPE"/>
      <value enum="3" description="UNDEFINED_TAG"/>
      <value enum="4" description="TAG_WITHOUT_A_VALUE"/>
      <value enum="5" description="VALUE_IS_INCORRECT"/>
      <value enum="6" description="INCORRECT_DATA_FORMAT"/>
      <value enum="9" description="COMPID_PROBLEM"/>
      <value enum="11" description="INVALID_MSGTYPE"/>
      <value enum="13" description="TAG_APPEARS_MORE_THAN_ONCE"/>
      <value enum="14" description="TAG_OUT_OF_ORDER"/>
      <value enum="99" description="OTHER"/>
    </field>
    <field number="386" name="NoTradingSessions" type="INT"/>
    <field number="434" name="CxlRejResponseTo" type="CHAR">
      <value enum="1" description="CANCEL"/>
      <value enum="2" description="REPLACE"/>
    </field>
    <field number="528" name="OrderCapacity" type="CHAR"/> <!-- A Agency; P Principal; R Riskless principal -->
    <field number="553" name="Username" type="STRING"/>
    <field number="554" name="Password" type="STRING"/>
    <field number="789" name="NextExpectedMsgSeqNum" type="INT"/>
    <field number="1409" name="SessionStatus" type="INT">
      <value enum="0" description="ACTIVE"/>
      <value enum="4" description="LOGOUT_COMPLETE"/>
      <value enum="5" description="INVALID_USERNAME_OR_PASSWORD"/>
    </field>
    <field number="5700" name="LocateBroker" type="STRING"/>
    <field number="7928" name="SelfTradeType" type="CHAR"/> <!-- 0 Session default; T None; N Cancel newest; O Cancel oldest; C Cancel both; D Decrement and cancel -->
    <field number="9303" name="RoutingInst" type="CHAR"/> <!-- N Non-routable; R Routable -->
    <field number="9416" name="ExtendedExecInst" type="CHAR"/> <!-- 0 None; 8 Imbalance offset; 9 Discretionary; A ALO; L D Order; M Midpoint D Order -->
    <field number="9448" name="BadgeID" type="STRING"/>
    <field number="9449" name="BillTo" type="STRING"/>
    <field number="9451" name="ParentFirmClOrdID" type="STRING"/>
    <field number="9478" name="InterestType" type="CHAR"/> <!-- Y Yielding -->
    <field number="9483" name="DealID" type="STRING"/>
    <field number="9565" name="AuctionPrice" type="PRICE"/>
    <field number="9730" name="LiquidityIndicator" type="STRING">
      <value enum="A" description="ADDED"/>
      <value enum="R" description="REMOVED"/>
      <value enum="X" description="ROUTED"/>
      <value enum="O" description="OPENING_AUCTION"/>
      <value enum="H" description="REOPENING_AUCTION"/>
      <value enum="C" description="CLOSING_AUCTION"/>
    </field>
    <field number="20002" name="ProactivelyIfLocked" type="CHAR"/> <!-- 0 None; 2 Non-display remove -->
    <field number="20003" name="CancelInsteadOfReprice" type="CHAR"/> <!-- 0 Reprice; 3 Cancel -->
    <field number="20004" name="WorkingPrice" type="PRICE"/>
    <field number="20005" name="FlowIndicator" type="CHAR">
      <value enum="0" description="NOT_THROTTLED"/>
      <value enum="1" description="THROTTLED"/>
    </field>
    <field number="20006" name="WorkingAwayFromDisplay" type="CHAR">
      <value enum="0" description="NO"/>
      <value enum="1" description="YES"/>
    </field>
    <field number="20007" name="UnsolicitedAck" type="CHAR">
      <value enum="2" description="RESERVE_REFILL"/>
    </field>
    <field number="20008" name="ParticipantType" type="CHAR">
      <value enum="1" description="CUSTOMER"/>
      <value enum="3" description="DMM"/>
      <value enum="5" description="FLOOR_BROKER"/>
    </field>
    <field number="20009" name="NanosecondSendingTime" type="STRING"/>
    <field number="20010" name="NanosecondTransactTime" type="STRING"/>
    <field number="20013" name="SubIDIndicator" type="CHAR"/> <!-- 0 Match on the desk too; 1 Ignore the desk -->
    <field number="30058" name="BellpostExplanation" type="STRING"/>
  </fields>
</fix>
