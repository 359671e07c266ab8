<?xml version="1.0" encoding="UTF-8"?>
<objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
  <objects>
    <objectClass>
      <name>HLAobjectRoot</name>
      <objectClass>
        <name>Thing</name>
        <attribute><name>Colour</name><transportation>HLAreliable</transportation><order>Receive</order></attribute>
        <attribute><name>Size</name><transportation>HLAreliable</transportation><order>Receive</order></attribute>
      </objectClass>
    </objectClass>
  </objects>
  <interactions>
    <interactionClass>
      <name>HLAinteractionRoot</name>
      <interactionClass>
        <name>Ordered</name><transportation>HLAreliable</transportation><order>TimeStamp</order>
      </interactionClass>
      <interactionClass>
        <name>Plain</name><transportation>HLAreliable</transportation><order>Receive</order>
      </interactionClass>
    </interactionClass>
  </interactions>
</objectModel>
