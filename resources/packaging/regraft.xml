<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-regraft-project">
    <comment>Regraft project</comment>
    <comment xml:lang="es">Proyecto de Regraft</comment>
    <comment xml:lang="zh_CN">Regraft 项目</comment>
    <sub-class-of type="application/json"/>
    <icon name="regraft"/>
    <glob pattern="*.regraft"/>
  </mime-type>
  <mime-type type="text/x-newick">
    <comment>Newick tree</comment>
    <comment xml:lang="es">Árbol Newick</comment>
    <comment xml:lang="zh_CN">Newick 树</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.nwk"/>
    <glob pattern="*.newick"/>
    <glob pattern="*.nhx"/>
    <glob pattern="*.tre"/>
    <glob pattern="*.tree"/>
    <glob pattern="*.treefile"/>
    <glob pattern="*.contree"/>
  </mime-type>
  <mime-type type="text/x-nexus">
    <comment>NEXUS file</comment>
    <comment xml:lang="es">Archivo NEXUS</comment>
    <comment xml:lang="zh_CN">NEXUS 文件</comment>
    <sub-class-of type="text/plain"/>
    <magic>
      <match type="string" offset="0:3" value="#NEXUS"/>
      <match type="string" offset="0:3" value="#nexus"/>
    </magic>
    <glob pattern="*.nex"/>
    <glob pattern="*.nexus"/>
    <glob pattern="*.nxs"/>
    <glob pattern="*.trees"/>
  </mime-type>
  <mime-type type="application/x-phyloxml+xml">
    <comment>PhyloXML tree</comment>
    <comment xml:lang="es">Árbol PhyloXML</comment>
    <comment xml:lang="zh_CN">PhyloXML 树</comment>
    <sub-class-of type="application/xml"/>
    <root-XML namespaceURI="http://www.phyloxml.org" localName="phyloxml"/>
    <glob pattern="*.phyloxml"/>
  </mime-type>
  <mime-type type="application/x-nexml+xml">
    <comment>NeXML file</comment>
    <comment xml:lang="es">Archivo NeXML</comment>
    <comment xml:lang="zh_CN">NeXML 文件</comment>
    <sub-class-of type="application/xml"/>
    <root-XML namespaceURI="http://www.nexml.org/2009" localName="nexml"/>
    <glob pattern="*.nexml"/>
  </mime-type>
</mime-info>
