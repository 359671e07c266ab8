<?xml version="1.0" encoding="UTF-8"?>
<!-- A module that one federate brings when it joins. -->
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Buoy</name>
        <attribute>
          <name>Colour</name><dataType>HLAopaqueData</dataType>
          <transportation>HLAreliable</transportation><order>Receive</order>
        </attribute>
      </objectClass>
    </objectClass>
  </objects>
</objectModel>
