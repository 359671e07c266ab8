<objectModel>
  <dataTypes>
    <enumeratedDataTypes>
      <enumeratedData name="Kind" representation="HLAoctet">
        <enumerator name="A" values="1"/>
        <enumerator name="B" values="2"/>
        <enumerator name="C" values="3"/>
        <enumerator name="D" values="4"/>
      </enumeratedData>
    </enumeratedDataTypes>
    <arrayDataTypes>
      <arrayData name="Doubles" dataType="HLAfloat64BE" cardinality="Dynamic" encoding="HLAvariableArray"/>
      <arrayData name="Grid" dataType="HLAinteger16BE" cardinality="2,2" encoding="HLAfixedArray"/>
      <arrayData name="Shorts" dataType="HLAinteger16BE" cardinality="Dynamic" encoding="RPRlengthlessArray"/>
      <arrayData name="Id" dataType="HLAASCIIchar" cardinality="Dynamic" encoding="RPRnullTerminatedArray"/>
      <arrayData name="Pad" dataType="HLAoctet" cardinality="Dynamic" encoding="RPRpaddingTo32Array"/>
      <arrayData name="Tree" dataType="Tree" cardinality="Dynamic" encoding="HLAvariableArray"/>
      <arrayData name="Nothings" dataType="HLAtoken" cardinality="999999999" encoding="HLAfixedArray"/>
      <arrayData name="Zipped" dataType="HLAoctet" cardinality="Dynamic" encoding="Zip"/>
    </arrayDataTypes>
    <fixedRecordDataTypes>
      <fixedRecordData name="Padded" encoding="HLAfixedRecord">
        <field name="Small" dataType="HLAoctet"/>
        <field name="Large" dataType="HLAinteger32BE"/>
      </fixedRecordData>
      <fixedRecordData name="Radio" encoding="HLAfixedRecord">
        <field name="Id" dataType="Id"/>
        <field name="Pad" dataType="Pad"/>
        <field name="Shorts" dataType="Shorts"/>
      </fixedRecordData>
      <fixedRecordData name="Ambiguous" encoding="HLAfixedRecord">
        <field name="Shorts" dataType="Shorts"/>
        <field name="After" dataType="HLAinteger16BE"/>
      </fixedRecordData>
      <fixedRecordData name="Loop" encoding="HLAfixedRecord">
        <field name="Again" dataType="Loop"/>
      </fixedRecordData>
    </fixedRecordDataTypes>
    <variantRecordDataTypes>
      <variantRecordData name="Choice" discriminant="Kind" dataType="Kind" encoding="HLAvariantRecord">
        <alternative enumerator="A" name="Short" dataType="HLAinteger16BE"/>
        <alternative enumerator="[B..C]" name="Double" dataType="HLAfloat64BE"/>
        <alternative enumerator="D" name="NA" dataType="NA"/>
        <alternative enumerator="HLAother" name="Other" dataType="HLAoctet"/>
      </variantRecordData>
      <variantRecordData name="Extendable" discriminant="Kind" dataType="Kind" encoding="HLAextendableVariantRecord">
        <alternative enumerator="A" name="Short" dataType="HLAinteger16BE"/>
      </variantRecordData>
      <variantRecordData name="Extended" discriminant="Kind" dataType="Kind" encoding="RPRextendedVariantRecord">
        <alternative enumerator="A" name="Shorts" dataType="Shorts"/>
      </variantRecordData>
    </variantRecordDataTypes>
  </dataTypes>
</objectModel>
