<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE objectModel SYSTEM "absent.dtd">
<objectModel DTDversion="1516.2" name="Harbour">
  <objects>
    <objectClass name="HLAobjectRoot">
      <attribute name="HLAprivilegeToDeleteObject" dataType="NA" dimensions="NA" order="Receive"/>
      <objectClass name="Vessel">
        <attribute name="Position" dataType="Fix" dimensions="Berth Depth" transportation="HLAbestEffort"
            order="TimeStamp"/>
        <objectClass name="Fähre">
          <attribute name="Load" dataType="Cargo" dimensions="NA" transportation="HLAreliable" order="Receive"/>
        </objectClass>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass name="HLAinteractionRoot" transportation="HLAreliable" order="Receive">
      <interactionClass name="Signal" dimensions="Berth" transportation="Radio" order="TimeStamp">
        <parameter name="From" dataType="HLAunicodeString"/>
        <interactionClass name="Mayday" transportation="HLAreliable" order="Receive">
          <parameter name="Track" dataType="Track"/>
        </interactionClass>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension name="Berth" dataType="Kind" upperBound="40" value="[2..10)"/>
    <dimension name="Depth" upperBound="3000" value="Excluded"/>
  </dimensions>
  <transportations>
    <transportation name="HLAbestEffort"/>
    <transportation name="Radio"/>
  </transportations>
  <switches autoProvide="Enabled" serviceReporting="Disabled"/>
  <dataTypes>
    <basicDataRepresentations>
      <basicData name="Unsigned16" size="16" endian="Little"/>
    </basicDataRepresentations>
    <simpleDataTypes>
      <simpleData name="Degrees" representation="HLAfloat64BE" units="deg"/>
    </simpleDataTypes>
    <enumeratedDataTypes>
      <enumeratedData name="Kind" representation="Unsigned16">
        <enumerator name="Cars" values="1 2"/>
        <enumerator name="People" values="3"/>
      </enumeratedData>
    </enumeratedDataTypes>
    <arrayDataTypes>
      <arrayData name="Track" dataType="Fix" cardinality="Dynamic" encoding="HLAvariableArray"/>
    </arrayDataTypes>
    <fixedRecordDataTypes>
      <fixedRecordData name="Fix" encoding="HLAfixedRecord">
        <field name="North" dataType="Degrees"/>
        <field name="East" dataType="Degrees"/>
      </fixedRecordData>
    </fixedRecordDataTypes>
    <variantRecordDataTypes>
      <variantRecordData name="Cargo" discriminant="What" dataType="Kind" encoding="HLAvariantRecord">
        <alternative enumerator="Cars" name="Count" dataType="HLAcount"/>
        <alternative enumerator="HLAother" name="NA" dataType="NA"/>
      </variantRecordData>
    </variantRecordDataTypes>
  </dataTypes>
</objectModel>
