<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <modelIdentification>
    <name>OrdoPrediction</name>
    <type>FOM</type>
    <version>1.0</version>
    <modificationDate>2026-12-21</modificationDate>
    <securityClassification>Unclassified</securityClassification>
    <description>What federates tell each other for predictive ownership transfer.</description>
    <poc>
      <pocType>Primary author</pocType>
      <pocOrg>Ordo</pocOrg>
    </poc>
  </modelIdentification>
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>OrdoPrediction</name>
        <sharing>PublishSubscribe</sharing>
        <transportation>HLAreliable</transportation>
        <order>Receive</order>
        <semantics>An echo that measures clocks and delays, a revised prediction, or news of a contest.</semantics>
        <parameter>
          <name>Content</name>
          <dataType>HLAopaqueData</dataType>
          <semantics>One message, which starts with the version of its format.</semantics>
        </parameter>
      </interactionClass>
    </interactionClass>
  </interactions>
</objectModel>
