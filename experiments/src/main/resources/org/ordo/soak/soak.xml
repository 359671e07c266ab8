<?xml version="1.0" encoding="UTF-8"?>
<!-- The soak's messages carry their numbers in their tags. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Beacon</name>
        <attribute>
          <name>Load</name><dataType>HLAopaqueData</dataType>
          <transportation>HLAreliable</transportation><order>TimeStamp</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Count</name>
        <transportation>HLAreliable</transportation><order>Receive</order>
      </interactionClass>
      <interactionClass>
        <name>Noise</name>
        <transportation>HLAbestEffort</transportation><order>Receive</order>
      </interactionClass>
    </interactionClass>
  </interactions>
</objectModel>
