<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>Puck</name>
    <type>FOM</type>
    <version>1.0</version>
    <description>A ball whose whole motion is one attribute.</description>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Ball</name>
        <sharing>PublishSubscribe</sharing>
        <attribute>
          <name>Flight</name>
          <dataType>FlightRecord</dataType>
          <ownership>DivestAcquire</ownership>
          <sharing>PublishSubscribe</sharing>
          <transportation>HLAreliable</transportation>
          <order>Receive</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <dataTypes>
    <fixedRecordDataTypes>
      <fixedRecordData>
        <name>FlightRecord</name>
        <encoding>HLAfixedRecord</encoding>
        <field><name>Round</name><dataType>HLAcount</dataType></field>
        <field><name>Server</name><dataType>HLAindex</dataType></field>
        <field><name>ServedNs</name><dataType>HLAinteger64Time</dataType></field>
        <field><name>Moving</name><dataType>HLAboolean</dataType></field>
      </fixedRecordData>
    </fixedRecordDataTypes>
  </dataTypes>
</objectModel>
