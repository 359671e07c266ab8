<?xml version="1.0" encoding="UTF-8"?>
<!-- The system tests tell messages apart by their tags. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Ship</name>
        <attribute>
          <name>Position</name><dataType>HLAopaqueData</dataType>
          <dimensions><dimension>Lane</dimension></dimensions>
          <transportation>HLAreliable</transportation><order>TimeStamp</order>
        </attribute>
        <attribute>
          <name>Cargo</name><dataType>HLAopaqueData</dataType>
          <transportation>HLAreliable</transportation><order>TimeStamp</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Signal</name>
        <transportation>HLAreliable</transportation><order>TimeStamp</order>
      </interactionClass>
      <interactionClass>
        <name>Chat</name>
        <transportation>HLAreliable</transportation><order>Receive</order>
      </interactionClass>
      <interactionClass>
        <name>Rumour</name>
        <transportation>HLAbestEffort</transportation><order>Receive</order>
      </interactionClass>
    </interactionClass>
  </interactions>
  <dimensions>
    <dimension><name>Lane</name><upperBound>1000</upperBound><value>Excluded</value></dimension>
  </dimensions>
  <switches>
    <autoProvide isEnabled="false"/>
    <attributeScopeAdvisory isEnabled="false"/>
    <attributeRelevanceAdvisory isEnabled="false"/>
    <objectClassRelevanceAdvisory isEnabled="false"/>
    <interactionRelevanceAdvisory isEnabled="false"/>
  </switches>
</objectModel>
