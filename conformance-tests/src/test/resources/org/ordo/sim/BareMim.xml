<?xml version="1.0" encoding="UTF-8"?>
<!-- A MIM with no MOM. Merging and decoding the standard one would take a quarter of a seed's time. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <attribute>
        <name>HLAprivilegeToDeleteObject</name>
        <transportation>HLAreliable</transportation><order>TimeStamp</order>
      </attribute>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <transportation>HLAreliable</transportation><order>TimeStamp</order>
    </interactionClass>
  </interactions>
</objectModel>
