<?xml version='1.0' encoding='utf-8'?>
<!-- Texts of Qt's own dialogs that its catalogue, qtbase_pt_BR, lacks. -->
<TS version="2.1" language="pt_BR">
<context>
<name>QFileDialog</name>
<message>
<source>&amp;Look in:</source>
<translation>&amp;Examinar:</translation>
</message>
<message>
<source>Files of &amp;type:</source>
<translation>&amp;Tipo de arquivo:</translation>
</message>
</context>
</TS>
