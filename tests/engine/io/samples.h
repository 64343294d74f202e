#pragma once

#include "tests/support/file_forms.h"

#include <string>
#include <vector>

namespace regraft::testing {

struct Sample {
    std::string file;
    std::string expected;
};

inline std::string nexus(const std::string& blocks) {
    return "#NEXUS\n" + blocks;
}

inline std::string phyloXml(const std::string& clades) {
    return "<?xml version='1.0'?>\n<phyloxml><phylogeny>\n<clade>" + clades +
           "</clade></phylogeny></phyloxml>";
}

inline std::string neXml(const std::string& edges) {
    return "<nex:nexml><otus id='o'><otu id='a' label='Avo'/><otu id='b'/></otus><trees otus='o'>"
           "<tree id='t'><node id='2' otu='a' label='n2'/><node id='1'/><node id='3' label='95'>"
           "<meta property='x:rate' content='2'/></node><node id='4' otu='b'/>"
           "<node id='5' label='Cul'/>\n" +
           edges + "</tree></trees></nex:nexml>";
}

/// Each with its trees as spelledOut gives them.
inline std::vector<Sample> readableSamples() {
    return {
        // What programs write.
        {"(A:1,(B,C)81.5/97/0.3:2);", "(A:1,(B,C)<81.5/97/0.3>:2)"},
        {"((A,B)/97,(C,D)Node3/80/97,(E,F)Peru/2020);",
         "((A,B)</97>,(C,D)<80/97>Node3,(E,F)Peru/2020)"},
        {"(A:1[7],(B,C):0.25[73],(D,E):1[0.9,0.8])[0.5000];",
         "(A:1,(B,C)<73>:0.25,(D,E)<0.9/0.8>:1)"},
        {"(A,(B,C)'[q1=0.7;pp1=0.98]':0.4);", "(A,(B,C)<0.98>{q1=0.7}{pp1=0.98}:0.4)"},
        {"(A,(B,C)'96.0:f__X; g__Y':0.3)d__Z;", "(A,(B,C)<96>f__X; g__Y:0.3)d__Z"},
        {"(A:1[&&NHX:S=x],(B,C):2[&&NHX:D=N:B=90]);", "(A{S=x}:1,(B,C)<90>{D=N}{B=90}:2)"},
        {"(A,(B,C)[&length=9,posterior=0.9,r={1,2}]:2);",
         "(A,(B,C)<0.9>{length=9}{posterior=0.9}{r={1,2}}:2)"},
        {"(A,(B,C)[&label=95,!name=\"N, x\"]:[&r=1]2);", "(A,(B,C)<95>N, x{r=1}:2)"},
        {"(A:2[%color = 6 ],B:1<color = 3, w = 1 >,C<x = 1>);",
         "(A{color=6}:2,B{color=3}{w=1}:1,C{x=1})"},
        {"(A,(B,C)[&label=Old\n world]);", "(A,(B,C)Old world)"},
        {"(A:1{0},B:2 #1,C{Foreground});", "(A{mark={0}}:1,B{mark=#1}:2,C{mark={Foreground}})"},
        {"((('A''s'))'',B)'';", "(((A's)),B)"},
        {"('Achi\\' [achi1258]':1,'K\\'i\\'');", "(Achi' [achi1258]:1,K'i')"},
        {"('a\\':1,'b\\''c');", "(a\\:1,b\\'c)"},
        {"(UK/X-1/2020|OX1|2020-03-01:0,(B:2,C:0)node_2:1)node_1;",
         "(UK/X-1/2020|OX1|2020-03-01:0,(B:2,C:0)node_2:1)node_1"},
        {"  2\n[ lh=-2 ](A:1,\n(B,C)100\n:2);\n(A,B,\nC)\n:1;",
         "2 = (A:1,(B,C)<100>:2) | (A,B,C):1"},
        {"((1,2):1,3);", "((1,2):1,3)"},
        {"(1:1,2:1,(3:1,4:1)1:2,5:1);", "(1:1,2:1,(3:1,4:1)<1>:2,5:1)"},
        {"(A:NaN,B:,C:1e-999);", "(A,B,C:0)"},
        {"Avo;", "Avo"},
        // What people type.
        {"( Avo major , Baker's yeast : +1.5E+2 , \"C, d\":-.5 )",
         "(Avo major,Baker's yeast:150,C, d:-0.5)"},
        {"('Baker's yeast','Ca. Z' sp. 2,‘A b’,𝔸\u00A0x:−1);",
         "(Baker's yeast,'Ca. Z' sp. 2,A b,𝔸 x:-1)"},
        {"Tom's tree (ML, run 3); draft\n\n(A,B,(C,D));",
         "Tom's tree (ML, run 3); draft = (A,B,(C,D))"},
        {"(a) First try\n(A,B,C);\nThe end.", "(a) First try = (A,B,C)"},
        {"Fig. 1 (ML (GTR), 100 replicates)\n(A,B,C);",
         "Fig. 1 (ML (GTR), 100 replicates) = (A,B,C)"},
        {"Tree (ML): (A,B,(C,D));", "Tree (ML) = (A,B,(C,D))"},
        {"1) Mammals, all\n(A,B,C);", "1) Mammals, all = (A,B,C)"},
        {">gene1\n(A,B,C);\n>gene2\n(A,C,B);", "gene1 = (A,B,C) | gene2 = (A,C,B)"},
        {"g1\t(A,(B,C))\ntree g2 = ((A,B),C);", "g1 = (A,(B,C)) | g2 = ((A,B),C)"},
        {"(A,B,C)\n(A,(C,B))\n(C,B,A)\n", "(A,B,C) | (A,(C,B)) | (C,B,A)"},
        {"(A,B,C)\n(A,(C,B));", "(A,B,C) | (A,(C,B))"},
        {"(A,B,C)\n;(A,C,B);;", "(A,B,C) | (A,C,B)"},
        {"\"(A,B,(C,D));\"", "(A,B,(C,D))"},
        {"[1] \"(A,B,(C,D));\"", "(A,B,(C,D))"},
        {"(\n  Avo\n  minor:0.1\n2,\n  Bek\n)\nRoot;", "(Avo minor:0.12,Bek)Root"},
        {"((A,B),(‘C, red’,“D (x)”),‘Baker’s’);", "((A,B),(C, red,D (x)),Baker’s)"},
        {">A (wild, 2)\nACGT\n>B\nACGA\n\n((A,B),(C,D));\n", "((A,B),(C,D))"},
        {"Results\n\n(Note: this remark runs on\nto a second line.)\n((A,B),C); / best is ((A,B\n",
         "((A,B),C)"},
        {"(A,B,C); as in ((A,B\n(A,C,B);", "(A,B,C) | as in ((A,B = (A,C,B)"},
        // TNT.
        {"tread 'a (b); c'\n(A (B (C D )=95 ))*\n(A(C(B D)));\nproc-;\n",
         "(A,(B,(C,D)<95>)) | (A,(C,(B,D)))"},
        {"nstates 2;\nxread 'm'\n2 3\nA 01\nB 11\nC 10\n;\ntread (2 (1 0 ));", "(C,(B,A))"},
        {"(A (B (C D )));\n(A (C (B D )));\nproc-;", "(A,(B,(C,D))) | (A,(C,(B,D)))"},
        // JSON.
        {R"({"meta":{"tree":{"name":"m"}},"tree":{"children":[{"name":"A","node_attrs":{"div":3,
            "host":{"value":"bat","confidence":{"bat":1}}}},{"node_attrs":{"div":1.5},"name":"B",
            "branch_attrs":{"labels":{"clade":"20A"},"mutations":{"nuc":["A1T","C2G"]}}}],
            "name":"r","node_attrs":{"div":1}},"version":"v2"})",
         "(A{host=bat}:2,B{clade=20A}{mutations.nuc={A1T,C2G}}:0.5)r"},
        {R"({"tree":[{"name":"r","children":[{"name":"A"}]},{"node_attrs":{"num_date":{"value":1}},
            "children":[{"name":"B","node_attrs":{"num_date":{"value":3}}}]}]})",
         "(A)r | (B{num_date=3}:2){num_date=1}"},
        {R"({"attr":{"div":0},"children":[{"strain":"A","attr":{"div":2}}]})", "(A:2)"},
        {R"({"placements":[{"n":["x"]}],"tree":"(A:1{0},B:2{1});"})",
         "(A{mark={0}}:1,B{mark={1}}:2)"},
        // NEXUS.
        {nexus("begin taxa;taxlabels Avo Bek bek;end;begin trees;tree t=(AVO,bek,BEK);"),
         "t = (Avo,bek,BEK)"},
        {nexus("begin trees;translate 1 A,3 'B b',x Cul major;tree t=[&U]((3,x)1,1);end;"),
         "t = ((B b,Cul major)<1>,A)"},
        {"Title\n#nexus\n[a [b;] 'c]BEGIN TREES;\nUTREE * 1 = (A,B)\nENDBLOCK;", "1 = (A,B)"},
        {"begin trees;\ntree Fig. 2 (ML) [&lnP=-1] = (A,B);", "Fig. 2 (ML) = (A,B)"},
        {nexus("begin taxa;title X;taxlabels A B;end;begin taxa;title Y;taxlabels C 1;end;"
               "begin notes;text 'end; tree' 5' x;end;begin trees;link taxa=x;tree a=(2,1);end;"
               "begin trees;tree b=(C,1);end;"),
         "a = (B,A) | b = (C,1)"},
        {nexus("begin taxa;dimensions ntax=2;taxlabels\nA a\nB b\n;end;begin trees;tree t=(2,1);"),
         "t = (B b,A a)"},
        {nexus("begin data;dimensions ntax=2 nchar=3;matrix\nA A{C G}\nT\nB (01)CT;end;"
               "begin trees;tree t=(2,1);end;"),
         "t = (B,A)"},
        {nexus("begin data;dimensions ntax=2 nchar=4;format interleave;matrix\nA AC\nB AC\n\n"
               "A GT\nB GT;end;begin trees;tree t=(2,1);end;"),
         "t = (B,A)"},
        {nexus("begin trees;translate\n1 A\n2 B\n;tree t=(1,2);end;\n#NEXUS\nbegin trees;tree "
               "u=(A,B);"),
         "t = (A,B) | u = (A,B)"},
        {nexus("begin trees;translate 1 Baker's_yeast,2 Avo (wild),3\nCul;tree t=(1,2,3);"),
         "t = (Baker's_yeast,Avo (wild),Cul)"},
        {nexus("tree t=(A,B);"), "t = (A,B)"},
        // XML.
        {phyloXml("<clade><name>A <!-- x -->b<![CDATA[ <c>]]></name></clade>"), "(A b <c>)"},
        {"<nexml><otus><otu id='Avo'/></otus><trees><tree><node id='n1' label='n1' otu='Avo'/>"
         "</tree></trees></nexml>",
         "Avo"},
        {phyloXml(
             "<clade branch_length='2'><name>7</name><confidence type='b'>89</confidence>"
             "<confidence type='p'>1</confidence><clade><name>A &amp;\n é</name></clade></clade>"
             "<clade><confidence type='p'>0.5</confidence><clade><branch_length> 1e-2 "
             "</branch_length><taxonomy><code>BEK</code></taxonomy></clade></clade>"),
         "((A & é)<89/1>7:2,(BEK{taxonomy.code=BEK}:0.01)</0.5>)"},
        {"<!DOCTYPE p [<!ENTITY e SYSTEM "
         "'absent.txt'>]><phylogeny><clade><name>&e;</name></clade></phylogeny>",
         "&e;"},
        {neXml("<edge source='3' target='4'/><edge source='1' target='2' length='0.5'/>"
               "<edge source='1' target='3'/><edge source='3' target='5'/>"),
         "t = (Avo:0.5,(b,Cul)<95>{rate=2})"},
    };
}

/// Each with a part of its message.
inline std::vector<Sample> refusedSamples() {
    return {
        {" \n", "empty"},
        {"(A:1,B:1,\n(C:1,Da\n", "2:8: the text ends inside"},
        {"(A:1,B:1e-", "cut short"},
        {"(A,(B,C);", "1:9: the tree ends here"},
        {"(A,B));", "1:6: this parenthesis closes more"},
        {"(A,B),(C,D);", "1:6: this comma is outside"},
        {"A:1,B:1),(C,D));", "beginning is missing"},
        {"A,B,(C,D);", "beginning is missing"},
        {"A,(C,D);", "beginning is missing"},
        {"A:1,B:1,\n(C,D);", "beginning is missing"},
        {"(A,B)(C,D);", "1:6:"},
        {"(A (wild),B);", "may need quotes"},
        {"(chr1:100:0.1,B);", "may need quotes"},
        {"(A:1 B:2);", "1:4: \"1 B\" is not a branch length"},
        {"(A:inf,B:1e999);", "not a branch length"},
        {"(A,'B,C);", "1:4: this quote is never closed"},
        {"('A,B,'C',D);", "1:2:"},
        {"('A' 'B',C);", "comma"},
        {"(A[x,B);", "1:3: this comment is never closed"},
        {"(A:0,12,B:0,34,(C:0,56,D:1,5E-3):0,9);", "1:5: the numbers seem to have decimal commas"},
        {"(A:0,12,B:0,3):0,5;", "decimal"},
        {"(A:0.1,B:0,2,C:0.3);", "decimal"},
        {"((A,B)0,95,C,D);", "decimal"},
        {"((A:1.5,B:1.5)85,5:1.5,C:1.5,D:1.5);", "decimal"},
        {"((A,B)85,5/97,C,D);", "decimal"},
        {nexus("begin trees;translate 1 A,2 B;tree t=(1:0,12,2:0,3);"), "decimal"},
        {nexus("begin trees;translate 1 A,2 B;tree t=(1,2,3);"), "2:43: the file does not say"},
        {nexus("begin trees;translate 1 A,1 B;tree t=(1,2);"), "exactly one name"},
        {nexus("begin taxa;dimensions ntax=2;taxlabels A a B;end;begin trees;tree t=(1,2);"),
         "does not say"},
        {nexus("begin data;dimensions ntax=1 nchar=1;matrix A C;end;"), "alignment"},
        {nexus("begin taxa;taxlabels A B"), "cut short"},
        {">Avo (wild, 2)\nACGT\n", "FASTA"},
        {" 2 4\nAvo ACGT\nBek ACGA\n", "PHYLIP"},
        {"CLUSTAL W (1.83)\n\nAvo ACGT\n", "Clustal"},
        {"2\nAvo 0.0 0.1\nBek 0.1 0.0\n", "distance matrix"},
        {"IQ-TREE multicore version 2\nHost: x (AVX2, FMA3, 8 GB RAM)\n(c) 2020\n", "log"},
        {"RAxML-NG v. 1\nAnalysis (ML (GTR), bootstrap) started\n(logLH: -5, AIC: 9)\n", "log"},
        {"PhyML 3\nRun\n0 failed (p<5%; df=3)\n(seed: 1, CPU: 2 s, ok);\n", "log"},
        {"a,b\nc,d\n", "table"},
        {"{\n \"tree\": \"x\"}", "JSON"},
        {"<!DOCTYPE html><html><br></html>", "web page"},
        {"<beast></beast>", "BEAST"},
        {"PK\3\4", "zip"},
        {"Rar!\x1A", "archive"},
        {"{\"tree\": {\"name\": ", "cut short"},
        {"{\"a\":\n x}", "2:2: the JSON is not well formed"},
        {"{\"tree\": \"(A:x,B);\"}", "at character 4 of the tree"},
        {"{\"name\": \"a package\", \"version\": 2}", "neither Nextstrain"},
        {"tread (A (B C );", "1:16: the tree ends here"},
        {"tread (A B )) ;", "1:13:"},
        {"xread 1 2\nA 0\nB 1\n;tread (0 2 );", "does not say"},
        {"{\\rtf1 (A,B,C);}", "plain text"},
        {std::string("\x01\x02\0\x90\x91\x92", 6), "binary"},
        {gzipped("(A,B,C);").substr(0, 20), "gzip"},
        {"<?xml  encoding='" + std::string(200, '\xE4') + "'?>", "XML"},
        {phyloXml("<clade></clade>").substr(0, 60), "cut short"},
        {phyloXml("<clade branch_length='0,5'/>"), "3:8: the numbers seem to have decimal"},
        {neXml("<edge source='1' target='9'/>"), "2:1: the id \"9\""},
        {neXml("<edge source='1' target='2'/><edge source='3' target='2'/>"), "network"},
        {neXml("<edge source='1' target='2'/>"), "one root"},
        {neXml("<edge source='1' target='2'/><edge source='3' target='4'/>"
               "<edge source='4' target='5'/><edge source='5' target='3'/>"),
         "cycle"},
    };
}

/// Each with a part of its only warning.
inline std::vector<Sample> samplesWithWarnings() {
    return {
        {"(A,\nD\xE4x);", "line 2 is not UTF-8"},
        {"(A:-1,B:-2);", "negative length: 2"},
        {"(A,B\nC);", "line 2 was joined"},
        {"A report\nof two lines\n(A,B);", "skipped, from line 1"},
        {"(A,B);\n(A,", "cut short"},
        {"IQ-TREE 2\nRun\n(see below);\nTree:\n(A,B,(C,D));", "skipped, from line 1"},
        {"(A, B, C)\n(A,(B,C));", "skipped, from line 1"},
        {"((A,(B)#H1),(#H1,C));", "network"},
        {"tread (0 (1 2 ));", "taxname="},
        {">A\nACGT\n(A,B,(C,D));", "skipped, from line 1"},
        {"(A,B);\nNA\n", "keep their number: 1"},
        {nexus("begin trees;tree a=(A,B);tree b=(A,"), "cut short"},
        {nexus("begin trees;tree a=(A,B);tree b"), "cut short"},
    };
}

} // namespace regraft::testing
