<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>Canvas</name>
    <message>
        <source>The trees</source>
        <translation>树</translation>
    </message>
</context>
<context>
    <name>Desktop</name>
    <message>
        <source>Regraft ended unexpectedly. Your unsaved work from %1 was kept.</source>
        <translation>Regraft 意外退出。已保留您在 %1 未保存的工作。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>丢弃</translation>
    </message>
</context>
<context>
    <name>DifferenceStrip</name>
    <message>
        <source>Where the differences lie</source>
        <translation>差异所在位置</translation>
    </message>
    <message>
        <source>Where the differences lie in each tree. Drag to move the view.</source>
        <translation>差异在每棵树中的位置。拖动可移动视图。</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export figure</source>
        <translation>导出图形</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>The two trees</source>
        <translation>两棵树</translation>
    </message>
    <message>
        <source>Storyboard</source>
        <translation>分步图</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>0 is the comparison itself. A storyboard takes a list such as 0, 2-5.</source>
        <translation>0 表示比较本身。分步图可使用列表，如 0, 2-5。</translation>
    </message>
    <message>
        <source>Whole trees</source>
        <translation>完整的树</translation>
    </message>
    <message>
        <source>Visible part</source>
        <translation>可见部分</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>内容</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Copy to clipboard</source>
        <translation>复制到剪贴板</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>已复制。</translation>
    </message>
    <message>
        <source>Type one step from 0 to %1.</source>
        <translation>请输入 0 到 %1 之间的一个步骤。</translation>
    </message>
    <message>
        <source>Type steps from 0 to %1, such as 0, 2-5.</source>
        <translation>请输入 0 到 %1 之间的步骤，如 0, 2-5。</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>图形</translation>
    </message>
    <message>
        <source>Figure style</source>
        <translation>图形样式</translation>
    </message>
    <message>
        <source>%1: taller than a page. To fit one, set the height or export a part.</source>
        <translation>%1：超过一页的高度。要放入一页，请设定高度或只导出一部分。</translation>
    </message>
    <message>
        <source>All moves in one picture</source>
        <translation>在一张图中显示所有移动</translation>
    </message>
    <message>
        <source>The tree</source>
        <translation>这棵树</translation>
    </message>
    <message>
        <source>%1 a page; the first is shown.</source>
        <translation>每页 %1；此处显示第一页。</translation>
    </message>
    <message>
        <source>A region of conflict always has its supports</source>
        <translation>冲突区域总是显示其支持率</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Rename from table</source>
        <translation>按表格重命名</translation>
    </message>
    <message>
        <source>%1 was not applied: %2</source>
        <translation>未应用 %1：%2</translation>
    </message>
    <message>
        <source>Rename anyway</source>
        <translation>仍然重命名</translation>
    </message>
    <message>
        <source>Open traits</source>
        <translation>打开性状</translation>
    </message>
    <message>
        <source>Link by a table</source>
        <translation>按表格关联</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Show the most central tree</source>
        <translation>显示最居中的树</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>树(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>比较(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>方案(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 与 %2</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Regraft manual</source>
        <translation>Regraft 手册</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>后退</translation>
    </message>
</context>
<context>
    <name>MeasuresDialog</name>
    <message>
        <source>%1 bits</source>
        <translation>%1 比特</translation>
    </message>
    <message>
        <source>%1 taxa</source>
        <translation>%1 个分类单元</translation>
    </message>
    <message>
        <source>Keep only the taxa that agree</source>
        <translation>仅保留一致的分类单元</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>度量</translation>
    </message>
    <message>
        <source>Robinson-Foulds distance</source>
        <translation>Robinson-Foulds 距离</translation>
    </message>
    <message>
        <source>The edges that only one tree has. A single stray taxon can make it large.</source>
        <translation>仅一棵树具有的分支。单个游离的分类单元就可能使它很大。</translation>
    </message>
    <message>
        <source>Weighted Robinson-Foulds distance</source>
        <translation>加权 Robinson-Foulds 距离</translation>
    </message>
    <message>
        <source>The differences in length of all edges, added up.</source>
        <translation>所有分支的枝长差之和。</translation>
    </message>
    <message>
        <source>Branch score</source>
        <translation>分支得分</translation>
    </message>
    <message>
        <source>The same, but large differences count more.</source>
        <translation>同上，但较大的差异权重更高。</translation>
    </message>
    <message>
        <source>needs all lengths</source>
        <translation>需要全部枝长</translation>
    </message>
    <message>
        <source>too large</source>
        <translation>过大</translation>
    </message>
    <message>
        <source>computing…</source>
        <translation>正在计算…</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>无法读取文件：%1</translation>
    </message>
    <message>
        <source>the project is damaged: &quot;%1&quot; is missing or wrong</source>
        <translation>项目已损坏：“%1”缺失或有误</translation>
    </message>
    <message>
        <source>this is JSON, but neither a Regraft project nor a tree file</source>
        <translation>这是 JSON，但既不是 Regraft 项目，也不是树文件</translation>
    </message>
    <message>
        <source>a newer Regraft saved this project (format %1; this one reads up to %2); update Regraft to open it</source>
        <translation>此项目由更新版本的 Regraft 保存（格式 %1；当前版本最高支持 %2）；请更新 Regraft 后再打开</translation>
    </message>
    <message>
        <source>there is no tree %1: the file has %2</source>
        <translation>没有第 %1 棵树：文件中只有 %2 棵</translation>
    </message>
    <message>
        <source>no edge parts exactly those taxa from the rest, so the root is on the edge that comes closest</source>
        <translation>没有分支能恰好将这些分类单元与其余的分开，因此根被置于最接近的分支上</translation>
    </message>
    <message>
        <source>a root needs names that both trees have on each side of it</source>
        <translation>根的每一侧都必须有两棵树共有的名称</translation>
    </message>
    <message>
        <source>neither tree has a leaf named &quot;%1&quot;</source>
        <translation>两棵树中都没有名为“%1”的叶节点</translation>
    </message>
    <message>
        <source>lengths are missing, so the midpoint is counted in edges</source>
        <translation>缺少枝长，因此按分支数确定中点</translation>
    </message>
    <message>
        <source>dropping these taxa would leave too few to compare</source>
        <translation>移除这些分类单元后，剩余的太少，无法比较</translation>
    </message>
    <message>
        <source>an image of %1 by %2 pixels is too large; lower the resolution or the height, or export SVG or PDF</source>
        <translation>%1 × %2 像素的图像过大；请降低分辨率或高度，或导出为 SVG 或 PDF</translation>
    </message>
    <message>
        <source>there is no step %1: the plan ends at step %2</source>
        <translation>没有第 %1 步：方案到第 %2 步结束</translation>
    </message>
    <message>
        <source>one figure has room for %1 steps of these trees, and %2 are chosen; choose fewer steps or a smaller part of the trees</source>
        <translation>一幅图只能容纳这两棵树的 %1 个步骤，而当前选了 %2 个；请减少步骤或缩小树的范围</translation>
    </message>
    <message>
        <source>the figure is too short for its titles and legend; give it more height</source>
        <translation>图形高度不足以容纳标题和图例；请增加高度</translation>
    </message>
    <message>
        <source>edges are matched by names alone: %1</source>
        <translation>分支仅按名称匹配：%1</translation>
    </message>
    <message>
        <source>the saved plan does not fit the trees, so a new one was made</source>
        <translation>保存的方案与这两棵树不符，因此已重新生成</translation>
    </message>
    <message>
        <source>there is not enough memory for this</source>
        <translation>内存不足，无法完成此操作</translation>
    </message>
    <message>
        <source>something unexpected went wrong: %1</source>
        <translation>发生意外错误：%1</translation>
    </message>
    <message>
        <source>neither tree has supports</source>
        <translation>两棵树都没有支持率</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that can be used here</source>
        <translation>“%1”不是此处可用的数值</translation>
    </message>
    <message>
        <source>there is no plan yet</source>
        <translation>尚无方案</translation>
    </message>
    <message>
        <source>this plan is optimal already</source>
        <translation>此方案已是最优</translation>
    </message>
    <message>
        <source>the trees are untangled already</source>
        <translation>两棵树已经解缠</translation>
    </message>
    <message>
        <source>neither tree has lengths</source>
        <translation>两棵树都没有枝长</translation>
    </message>
    <message>
        <source>this needs lengths in both trees</source>
        <translation>此功能要求两棵树都有枝长</translation>
    </message>
    <message>
        <source>both trees have the same names</source>
        <translation>两棵树的名称完全相同</translation>
    </message>
    <message>
        <source>no inner edge can be shared, because the trees do not have the same node degrees; match edges by names alone</source>
        <translation>两棵树的节点度不同，因此不可能有共有的内部分支；请仅按名称匹配分支</translation>
    </message>
    <message>
        <source>no inner edge can be shared, because the trees do not have the same inner lengths; round the lengths, or match edges without them</source>
        <translation>两棵树的内部枝长不同，因此不可能有共有的内部分支；请舍入枝长，或在匹配分支时不考虑枝长</translation>
    </message>
    <message>
        <source>the left tree has an inner edge without a length</source>
        <translation>左树有一条内部分支缺少枝长</translation>
    </message>
    <message>
        <source>the right tree has an inner edge without a length</source>
        <translation>右树有一条内部分支缺少枝长</translation>
    </message>
    <message>
        <source>conflicts with the other tree</source>
        <translation>与另一棵树冲突</translation>
    </message>
    <message>
        <source>resolves a polytomy of the other tree</source>
        <translation>解析了另一棵树的多歧分支</translation>
    </message>
    <message>
        <source>same names, other node degrees</source>
        <translation>名称相同，节点度不同</translation>
    </message>
    <message>
        <source>same names, other lengths</source>
        <translation>名称相同，枝长不同</translation>
    </message>
    <message>
        <source>shared by both trees</source>
        <translation>两棵树共有</translation>
    </message>
    <message>
        <source>some names are repeated more often in one tree than in the other (%1); keep one copy of each name to compare the trees</source>
        <translation>有些名称在两棵树中的重复次数不同（%1）；每个名称只保留一份才能比较</translation>
    </message>
    <message>
        <source>the trees have too few names in common to be compared (%1). The left has names like: %2. The right has names like: %3</source>
        <translation>两棵树共有的名称太少（%1），无法比较。左树的名称如：%2。右树的名称如：%3</translation>
    </message>
    <message>
        <source>leaves without a name are left out of the left tree: %1</source>
        <translation>左树中已略去的无名称叶节点：%1</translation>
    </message>
    <message>
        <source>leaves without a name are left out of the right tree: %1</source>
        <translation>右树中已略去的无名称叶节点：%1</translation>
    </message>
    <message>
        <source>the root of the left tree has more than two children, as in a tree that was written unrooted</source>
        <translation>左树的根有两个以上的子节点，像是按无根树写出的</translation>
    </message>
    <message>
        <source>the root of the right tree has more than two children, as in a tree that was written unrooted</source>
        <translation>右树的根有两个以上的子节点，像是按无根树写出的</translation>
    </message>
    <message>
        <source>the trees have so few names in common that their shapes cannot differ</source>
        <translation>两棵树共有的名称太少，拓扑结构不可能有差异</translation>
    </message>
    <message>
        <source>letter case differs</source>
        <translation>大小写不同</translation>
    </message>
    <message>
        <source>punctuation or accents differ</source>
        <translation>标点或变音符号不同</translation>
    </message>
    <message>
        <source>one has a prefix or suffix</source>
        <translation>其中一个带有前缀或后缀</translation>
    </message>
    <message>
        <source>the accession numbers differ</source>
        <translation>登录号不同</translation>
    </message>
    <message>
        <source>one letter differs</source>
        <translation>相差一个字母</translation>
    </message>
    <message>
        <source>the file cannot be written: %1</source>
        <translation>无法写入文件：%1</translation>
    </message>
    <message>
        <source>this seems to be an alignment or other sequence data (%1), not a tree; infer a tree from it first</source>
        <translation>这似乎是序列比对或其他序列数据（%1），而不是树；请先用它构建系统发育树</translation>
    </message>
    <message>
        <source>this seems to be a program&apos;s log or report, not a tree; look beside it for a file such as .treefile, .bestTree, .tre, .trees or .t</source>
        <translation>这似乎是程序的日志或报告，而不是树；请在同一文件夹中查找 .treefile、.bestTree、.tre、.trees 或 .t 等文件</translation>
    </message>
    <message>
        <source>this seems to be an office document; save it as plain text</source>
        <translation>这似乎是办公文档；请另存为纯文本</translation>
    </message>
    <message>
        <source>this seems to be a picture or a PDF document, not a tree file</source>
        <translation>这似乎是图片或 PDF 文档，而不是树文件</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer; download the file that it stands for</source>
        <translation>这是 Git LFS 指针；请下载它所指向的文件</translation>
    </message>
    <message>
        <source>this seems to be a distance matrix, not a tree</source>
        <translation>这似乎是距离矩阵，而不是树</translation>
    </message>
    <message>
        <source>this seems to be a table, not a tree</source>
        <translation>这似乎是表格，而不是树</translation>
    </message>
    <message>
        <source>this seems to be a web page, not a tree; download the raw file instead</source>
        <translation>这似乎是网页，而不是树；请改为下载原始文件（raw）</translation>
    </message>
    <message>
        <source>more text follows this quoted name; a quote or a comma seems to be missing</source>
        <translation>这个带引号的名称后面还有文本；似乎缺少引号或逗号</translation>
    </message>
    <message>
        <source>a name or number that runs on into line %1 was joined up</source>
        <translation>已将延续到第 %1 行的名称或数字连接起来</translation>
    </message>
    <message>
        <source>the file does not say which taxon has the number %1</source>
        <translation>文件未说明编号 %1 对应哪个分类单元</translation>
    </message>
    <message>
        <source>the text ends inside a tree; it seems to be cut short</source>
        <translation>文本在树的中途结束；似乎被截断了</translation>
    </message>
    <message>
        <source>the tree ends here, but not all its parentheses are closed</source>
        <translation>树在此处结束，但还有括号未闭合</translation>
    </message>
    <message>
        <source>this parenthesis closes more than was opened</source>
        <translation>此右括号没有对应的左括号</translation>
    </message>
    <message>
        <source>this comma is outside the tree&apos;s parentheses</source>
        <translation>此逗号位于树的括号之外</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unexpected here: a comma may be missing, or a name with brackets or colons may need quotes</source>
        <translation>此处不应出现“%1”：可能缺少逗号，或含括号、冒号的名称需要加引号</translation>
    </message>
    <message>
        <source>text that is no tree was skipped, from line %1</source>
        <translation>已跳过不是树的文本，始于第 %1 行</translation>
    </message>
    <message>
        <source>this seems to be a tree whose beginning is missing</source>
        <translation>这似乎是一棵缺少开头的树</translation>
    </message>
    <message>
        <source>this TREE command has no tree</source>
        <translation>此 TREE 命令中没有树</translation>
    </message>
    <message>
        <source>this NEXUS file holds an alignment or other character data, but no tree</source>
        <translation>此 NEXUS 文件含有序列比对或其他性状数据，但没有树</translation>
    </message>
    <message>
        <source>the file ends before any tree; it seems to be cut short</source>
        <translation>文件在出现树之前就结束了；似乎被截断了</translation>
    </message>
    <message>
        <source>this NEXUS file holds no tree</source>
        <translation>此 NEXUS 文件中没有树</translation>
    </message>
    <message>
        <source>the file seems to be cut short in its TRANSLATE table</source>
        <translation>文件似乎在 TRANSLATE 表中被截断</translation>
    </message>
    <message>
        <source>the TRANSLATE table must give &quot;%1&quot; exactly one name</source>
        <translation>TRANSLATE 表必须为“%1”指定且只指定一个名称</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two new names, &quot;%2&quot; and &quot;%3&quot;</source>
        <translation>“%1”有两个新名称：“%2”和“%3”</translation>
    </message>
    <message>
        <source>rows without both an old and a new name were skipped, from line %1</source>
        <translation>已跳过缺少旧名称或新名称的行，始于第 %1 行</translation>
    </message>
    <message>
        <source>this seems to be a tree, not a table of names</source>
        <translation>这似乎是树，而不是名称表</translation>
    </message>
    <message>
        <source>only the first two columns of names are used</source>
        <translation>只使用前两列名称</translation>
    </message>
    <message>
        <source>no row has an old and a new name, parted by a comma, a semicolon or a tab</source>
        <translation>没有一行含有以逗号、分号或制表符分隔的旧名称和新名称</translation>
    </message>
    <message>
        <source>the file holds more than the limit of %1 MiB</source>
        <translation>文件内容超过 %1 MiB 的上限</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>这是文件夹，而不是文件</translation>
    </message>
    <message>
        <source>the file&apos;s Unicode text is damaged</source>
        <translation>文件中的 Unicode 文本已损坏</translation>
    </message>
    <message>
        <source>a NUL character is here; this seems to be a binary file, not text</source>
        <translation>此处有 NUL 字符；这似乎是二进制文件，而不是文本</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件为空</translation>
    </message>
    <message>
        <source>this quote is not closed at the end of its cell</source>
        <translation>此引号未在单元格末尾闭合</translation>
    </message>
    <message>
        <source>there is no tree %1; the last in the file is tree %2</source>
        <translation>没有第 %1 棵树；文件中最后一棵是第 %2 棵</translation>
    </message>
    <message>
        <source>edges with a negative length: %1</source>
        <translation>枝长为负的分支：%1</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 trees</source>
        <translation>文件中的树超过 %1 棵的上限</translation>
    </message>
    <message>
        <source>the tree has more than the limit of %1 nodes</source>
        <translation>树的节点超过 %1 个的上限</translation>
    </message>
    <message>
        <source>this name is longer than the limit of %1 bytes</source>
        <translation>此名称超过 %1 字节的上限</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a branch length</source>
        <translation>“%1”不是有效的枝长</translation>
    </message>
    <message>
        <source>the numbers seem to have decimal commas; write them with decimal points (or, if these digits are a name, put it in quotes)</source>
        <translation>数字似乎以逗号作小数点；请改用句点（如果这些数字是名称，请加上引号）</translation>
    </message>
    <message>
        <source>the file seems to be cut short: its last tree is incomplete</source>
        <translation>文件似乎被截断：最后一棵树不完整</translation>
    </message>
    <message>
        <source>this comment is never closed; the file may be cut short</source>
        <translation>此注释未闭合；文件可能被截断</translation>
    </message>
    <message>
        <source>this quote is never closed; the file may be cut short</source>
        <translation>此引号未闭合；文件可能被截断</translation>
    </message>
    <message>
        <source>the XML ends too early; the file seems to be cut short</source>
        <translation>XML 提前结束；文件似乎被截断</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>XML 格式不正确：%1</translation>
    </message>
    <message>
        <source>the file&apos;s own XML entities are left as written</source>
        <translation>文件自定义的 XML 实体保持原样，未展开</translation>
    </message>
    <message>
        <source>this seems to be the input of a BEAST run; open the .trees or .tree file that the run wrote</source>
        <translation>这似乎是 BEAST 的输入文件；请打开运行生成的 .trees 或 .tree 文件</translation>
    </message>
    <message>
        <source>this XML file is neither PhyloXML nor NeXML, but &lt;%1&gt;</source>
        <translation>此 XML 文件既不是 PhyloXML 也不是 NeXML，而是 &lt;%1&gt;</translation>
    </message>
    <message>
        <source>this tree must have exactly one root</source>
        <translation>这棵树必须有且只有一个根</translation>
    </message>
    <message>
        <source>these edges form a network or a cycle, not a tree</source>
        <translation>这些分支构成网络或环，而不是树</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; must be defined exactly once</source>
        <translation>标识符“%1”必须定义且只定义一次</translation>
    </message>
    <message>
        <source>this XML file holds no tree</source>
        <translation>此 XML 文件中没有树</translation>
    </message>
    <message>
        <source>networks that were skipped: %1</source>
        <translation>已跳过的网络：%1</translation>
    </message>
    <message>
        <source>edges whose negative length counts as zero: %1</source>
        <translation>负枝长按零计算的分支：%1</translation>
    </message>
    <message>
        <source>interchanges keep the degree of every node, but the number of nodes of degree %1 is %2 in the left tree and %3 in the right; use subtree transfers instead</source>
        <translation>近邻互换不改变任何节点的度，但度为 %1 的节点在左树中有 %2 个，在右树中有 %3 个；请改用子树转移</translation>
    </message>
    <message>
        <source>weighted interchanges need every length, and the left tree lacks some; use unweighted interchanges or subtree transfers instead</source>
        <translation>加权近邻互换需要全部枝长，而左树缺少部分枝长；请改用不加权的近邻互换或子树转移</translation>
    </message>
    <message>
        <source>weighted interchanges need every length, and the right tree lacks some; use unweighted interchanges or subtree transfers instead</source>
        <translation>加权近邻互换需要全部枝长，而右树缺少部分枝长；请改用不加权的近邻互换或子树转移</translation>
    </message>
    <message>
        <source>interchanges keep the length of every leaf, but %1 has the length %2 in the left tree and %3 in the right; round the lengths, or use subtree transfers instead</source>
        <translation>近邻互换不改变任何叶节点的枝长，但 %1 的枝长在左树中为 %2，在右树中为 %3；请舍入枝长，或改用子树转移</translation>
    </message>
    <message>
        <source>interchanges keep the inner lengths, but the number of inner edges of length %1 is %2 in the left tree and %3 in the right; round the lengths, or use subtree transfers instead</source>
        <translation>近邻互换不改变内部枝长，但枝长为 %1 的内部分支在左树中有 %2 条，在右树中有 %3 条；请舍入枝长，或改用子树转移</translation>
    </message>
    <message>
        <source>the length %1 is too large to add up</source>
        <translation>枝长 %1 过大，无法求和</translation>
    </message>
    <message>
        <source>the plan is for one pairing of the repeated names, and another may cost less; the lower bound holds for all</source>
        <translation>此方案基于重复名称的一种配对方式，其他配对的代价可能更低；下界对所有配对均成立</translation>
    </message>
    <message>
        <source>a step of the plan does not fit the tree</source>
        <translation>方案中有一步与树不符</translation>
    </message>
    <message>
        <source>the plan does not end on the right-hand tree</source>
        <translation>方案的最终结果不是右树</translation>
    </message>
    <message>
        <source>The root moves to the node that holds %1</source>
        <translation>根移到 %1 所连的节点</translation>
    </message>
    <message>
        <source>The root moves to the branch of %1</source>
        <translation>根移到 %1 的分支上</translation>
    </message>
    <message>
        <source>The root slides along the branch of %1</source>
        <translation>根沿 %1 的分支滑动</translation>
    </message>
    <message>
        <source>%1 is rerooted at the node that holds %2</source>
        <translation>%1 在 %2 所连的节点处重新定根</translation>
    </message>
    <message>
        <source>%1 is rerooted on the branch of %2</source>
        <translation>%1 在 %2 的分支上重新定根</translation>
    </message>
    <message>
        <source>The root of %1 slides along the branch of %2</source>
        <translation>%1 的根沿 %2 的分支滑动</translation>
    </message>
    <message>
        <source>%1 moves to the polytomy at the root</source>
        <translation>%1 移到根部的多歧分支</translation>
    </message>
    <message>
        <source>%1 joins %2 in a polytomy</source>
        <translation>%1 与 %2 并入同一多歧分支</translation>
    </message>
    <message>
        <source>%1 slides along the branch of %2</source>
        <translation>%1 沿 %2 的分支滑动</translation>
    </message>
    <message>
        <source>%1 moves to the root, beside all other taxa</source>
        <translation>%1 移到根部，与其余所有分类单元并列</translation>
    </message>
    <message>
        <source>%1 moves beside %2</source>
        <translation>%1 移到 %2 旁</translation>
    </message>
    <message>
        <source>%1 changes places with %2</source>
        <translation>%1 与 %2 互换位置</translation>
    </message>
    <message>
        <source>a weighted plan needs every length, and the left tree lacks some</source>
        <translation>加权方案需要全部枝长，而左树缺少部分枝长</translation>
    </message>
    <message>
        <source>a weighted plan needs every length, and the right tree lacks some</source>
        <translation>加权方案需要全部枝长，而右树缺少部分枝长</translation>
    </message>
    <message>
        <source>the trees cannot be scaled to one total length: theirs are %1 and %2</source>
        <translation>无法将两棵树缩放到相同的总枝长：它们的总枝长分别为 %1 和 %2</translation>
    </message>
    <message>
        <source>transfers keep the total length, so both trees are scaled to a total of %1: the left by %2 and the right by %3</source>
        <translation>子树转移不改变总枝长，因此两棵树的总枝长都缩放为 %1：左树乘以 %2，右树乘以 %3</translation>
    </message>
    <message>
        <source>the labels of one tree take more than 4 GiB</source>
        <translation>一棵树的标签超过 4 GiB</translation>
    </message>
    <message>
        <source>the renaming gives one name to different leaves</source>
        <translation>重命名使不同的叶节点获得了同一个名称</translation>
    </message>
    <message>
        <source>the project is damaged or cut short</source>
        <translation>项目文件已损坏或不完整</translation>
    </message>
    <message>
        <source>the project is damaged: a number is too large</source>
        <translation>项目文件已损坏：某个数值过大</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>宽度 (mm)</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>高度 (mm)</translation>
    </message>
    <message>
        <source>Resolution of PNG (dpi)</source>
        <translation>PNG 分辨率 (dpi)</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>字号 (pt)</translation>
    </message>
    <message>
        <source>Shared edges (pt)</source>
        <translation>共有分支 (pt)</translation>
    </message>
    <message>
        <source>Differing edges (pt)</source>
        <translation>差异分支 (pt)</translation>
    </message>
    <message>
        <source>Left-only edges</source>
        <translation>左树独有分支</translation>
    </message>
    <message>
        <source>Right-only edges</source>
        <translation>右树独有分支</translation>
    </message>
    <message>
        <source>Shared edges</source>
        <translation>共有分支</translation>
    </message>
    <message>
        <source>Italic names</source>
        <translation>名称用斜体</translation>
    </message>
    <message>
        <source>Underscores as spaces</source>
        <translation>下划线显示为空格</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>支持率</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>图例</translation>
    </message>
    <message>
        <source>Scale bar</source>
        <translation>比例尺</translation>
    </message>
    <message>
        <source>Connectors</source>
        <translation>连线</translation>
    </message>
    <message>
        <source>Titles</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>the tree has no supports, so the threshold leaves it as it is</source>
        <translation>该树没有支持率，因此阈值对它不起作用</translation>
    </message>
    <message>
        <source>no leaf has any of the renaming&apos;s old names</source>
        <translation>没有叶节点使用重命名表中的任何旧名称</translation>
    </message>
    <message>
        <source>The left tree is rerooted.</source>
        <translation>左树已重新定根。</translation>
    </message>
    <message>
        <source>The right tree is rerooted.</source>
        <translation>右树已重新定根。</translation>
    </message>
    <message>
        <source>Both trees are rerooted.</source>
        <translation>两棵树均已重新定根。</translation>
    </message>
    <message>
        <source>The left tree is drawn from the right tree&apos;s root, not from its own.</source>
        <translation>左树按右树的根绘制，而非其自身的根。</translation>
    </message>
    <message>
        <source>The right tree is drawn from the left tree&apos;s root, not from its own.</source>
        <translation>右树按左树的根绘制，而非其自身的根。</translation>
    </message>
    <message>
        <source>Edges with support below %1% are collapsed.</source>
        <translation>支持率低于 %1% 的分支已收缩。</translation>
    </message>
    <message>
        <source>Left edges with support below %1 out of %2 are collapsed.</source>
        <translation>左树中支持率低于 %1（满值 %2）的分支已收缩。</translation>
    </message>
    <message>
        <source>Right edges with support below %1 out of %2 are collapsed.</source>
        <translation>右树中支持率低于 %1（满值 %2）的分支已收缩。</translation>
    </message>
    <message>
        <source>Inner edges of length %1 or less are collapsed.</source>
        <translation>长度不超过 %1 的内部分支已收缩。</translation>
    </message>
    <message>
        <source>Names in one tree only are left out: %1.</source>
        <translation>已略去仅在一棵树中出现的名称：%1 个。</translation>
    </message>
    <message>
        <source>Further copies of names are left out: %1.</source>
        <translation>已略去名称的其余副本：%1 个。</translation>
    </message>
    <message>
        <source>Some taxa are renamed.</source>
        <translation>部分分类单元已重命名。</translation>
    </message>
    <message>
        <source>The left tree is the major tree of a network.</source>
        <translation>左树是一个网络的主树。</translation>
    </message>
    <message>
        <source>The right tree is the major tree of a network.</source>
        <translation>右树是一个网络的主树。</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>起始：%1</translation>
    </message>
    <message>
        <source>Each arrow leads from where a clade is to where it goes · %1</source>
        <translation>每个箭头从支系所在处指向其去处 · %1</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3 · %4</source>
        <translation>第 %1 步（共 %2 步）：%3 · %4</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>注释</translation>
    </message>
    <message>
        <source>Edges are cut off at the sides of the trees.</source>
        <translation>分支在树的两侧被截断。</translation>
    </message>
    <message>
        <source>the root</source>
        <translation>根</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 个</translation>
    </message>
    <message>
        <source>This clade</source>
        <translation>此支系</translation>
    </message>
    <message>
        <source>not in the other tree</source>
        <translation>不在另一棵树中</translation>
    </message>
    <message>
        <source>the other tree parts the same names, but with other degrees or lengths</source>
        <translation>另一棵树对名称的划分相同，但度或枝长不同</translation>
    </message>
    <message>
        <source>resolves a polytomy of the other tree, and is not a conflict</source>
        <translation>解析了另一棵树的多歧分支，不构成冲突</translation>
    </message>
    <message>
        <source>in both trees</source>
        <translation>两棵树共有</translation>
    </message>
    <message>
        <source>conflicts with one edge; it would be shared without %1</source>
        <translation>与一条分支冲突；去掉 %1 后即为共有</translation>
    </message>
    <message>
        <source>conflicts with %1 edges; it would be shared without %2</source>
        <translation>与 %1 条分支冲突；去掉 %2 后即为共有</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>the fewest moves are counted, not measured by length</source>
        <translation>最少移动按次数计，不按枝长计</translation>
    </message>
    <message>
        <source>interchanges have no arrows</source>
        <translation>近邻互换没有箭头</translation>
    </message>
    <message>
        <source>%1: not computed, because matching the splits reached the limit of %2 million steps</source>
        <translation>%1：未计算，因为匹配二分划分达到了 %2 百万步的上限</translation>
    </message>
    <message>
        <source>Quartet distance</source>
        <translation>四分体距离</translation>
    </message>
    <message>
        <source>Clustering information distance</source>
        <translation>聚类信息距离</translation>
    </message>
    <message>
        <source>Maximum agreement subtree</source>
        <translation>最大一致子树</translation>
    </message>
    <message>
        <source>The sets of four taxa that the two trees relate differently, or that only one of them resolves.</source>
        <translation>两棵树中关系不同、或仅一棵树能解析的四个分类单元的组合数。</translation>
    </message>
    <message>
        <source>How much the groups of one tree fail to tell about those of the other; a group that is nearly the same counts for little.</source>
        <translation>一棵树的类群对另一棵树的类群有多少无法说明；几乎相同的类群影响很小。</translation>
    </message>
    <message>
        <source>The most taxa that can be kept so that the two trees have the same shape.</source>
        <translation>使两棵树形状相同时最多可保留的分类单元。</translation>
    </message>
    <message>
        <source>the measures hold for one pairing of the repeated names; with another, the trees may be closer</source>
        <translation>这些度量对应重复名称的一种配对；换一种配对，两棵树可能更接近</translation>
    </message>
    <message>
        <source>%1: not computed, because the trees differ over too large a part; it would take up to %2 million steps, and the limit is %3 million</source>
        <translation>%1：未计算，因为两棵树差异的范围过大；最多需要 %2 百万步，而上限为 %3 百万步</translation>
    </message>
    <message>
        <source>one is cut short</source>
        <translation>有一处不完整</translation>
    </message>
    <message>
        <source>Other plans may be as short. A move describes a difference, and is no proof of an event.</source>
        <translation>其他方案可能同样短。一次移动只是对差异的描述，并不证明发生过某个事件。</translation>
    </message>
    <message>
        <source>Polytomies are resolved as the moves need, at no cost.</source>
        <translation>多歧分支按移动所需解析，不计代价。</translation>
    </message>
    <message>
        <source>Of the plans that keep the shared edges, this is the best in %1 of %2 regions, and none costs less than %3.</source>
        <translation>在保留共有分支的方案中，本方案在 %2 个区域中的 %1 个里最优，且没有方案的代价低于 %3。</translation>
    </message>
    <message>
        <source>%1 + %2</source>
        <translation>%1 + %2</translation>
    </message>
    <message>
        <source>this kind of archive cannot be read; unpack it first</source>
        <translation>无法读取此类压缩包；请先解压</translation>
    </message>
    <message>
        <source>no tree was found; Newick, NEXUS, PhyloXML, NeXML, TNT, Nextstrain and jplace can be read</source>
        <translation>未找到树；可读取 Newick、NEXUS、PhyloXML、NeXML、TNT、Nextstrain 和 jplace</translation>
    </message>
    <message>
        <source>the stored tree is damaged at byte %1</source>
        <translation>保存的树在第 %1 字节处损坏</translation>
    </message>
    <message>
        <source>marks such as the %1 in &quot;%2&quot; were read as annotations, not as parts of names</source>
        <translation>“%2”中 %1 之类的标记被读作注解，而非名称的一部分</translation>
    </message>
    <message>
        <source>endings such as the %1 in &quot;%2&quot; were read as parts of names, not as marks</source>
        <translation>“%2”中 %1 之类的结尾被读作名称的一部分，而非标记</translation>
    </message>
    <message>
        <source>a hybrid node of this network is its own ancestor</source>
        <translation>此网络的一个杂交节点是其自身的祖先</translation>
    </message>
    <message>
        <source>this is a network, of which only the major tree is used; hybrid nodes that lost their other parents: %1</source>
        <translation>这是一个网络，仅使用其主树；失去其他亲本的杂交节点：%1 个</translation>
    </message>
    <message>
        <source>the annotation B repeats the branch lengths and was not taken as support</source>
        <translation>注解 B 与枝长重复，未被当作支持率</translation>
    </message>
    <message>
        <source>the inner nodes seem to be numbered, so their numbers were not taken as supports</source>
        <translation>内部节点似乎带有编号，因此这些数字未被当作支持率</translation>
    </message>
    <message>
        <source>supports were taken from the annotation &quot;%1&quot;</source>
        <translation>支持率取自注解“%1”</translation>
    </message>
    <message>
        <source>signs such as * or &lt;50 in a list of supports were read as missing values</source>
        <translation>支持率列表中 * 或 &lt;50 之类的符号被读作缺失值</translation>
    </message>
    <message>
        <source>lines that hold no tree but keep their number: %1</source>
        <translation>不含树但保留编号的行：%1</translation>
    </message>
    <message>
        <source>this tree has no divergences, so its lengths are years between its dates</source>
        <translation>此树没有分歧度，因此其枝长为日期之间的年数</translation>
    </message>
    <message>
        <source>the JSON ends too early; the file seems to be cut short</source>
        <translation>JSON 过早结束；文件似乎不完整</translation>
    </message>
    <message>
        <source>the JSON is not well formed</source>
        <translation>JSON 格式不正确</translation>
    </message>
    <message>
        <source>this JSON file is neither Nextstrain nor jplace; export the tree as Newick or NEXUS</source>
        <translation>此 JSON 文件既非 Nextstrain 也非 jplace；请将树导出为 Newick 或 NEXUS</translation>
    </message>
    <message>
        <source>at character %1 of the tree: %2</source>
        <translation>在树的第 %1 个字符处：%2</translation>
    </message>
    <message>
        <source>of two numbers after colons, the first was read as the length and the second as the support</source>
        <translation>冒号后的两个数中，第一个被读作枝长，第二个被读作支持率</translation>
    </message>
    <message>
        <source>SIMMAP&apos;s segments were added up to lengths, and are kept as annotations</source>
        <translation>SIMMAP 的各段已相加为枝长，并保留为注解</translation>
    </message>
    <message>
        <source>the stored tree is empty</source>
        <translation>保存的树为空</translation>
    </message>
    <message>
        <source>this line holds no tree</source>
        <translation>此行不含树</translation>
    </message>
    <message>
        <source>names such as &quot;%1&quot; were given the letter case of the list of taxa</source>
        <translation>“%1”之类的名称已采用分类单元列表中的大小写</translation>
    </message>
    <message>
        <source>this seems to be a table of traits, not of new names: its second column is headed &quot;%1&quot;</source>
        <translation>这似乎是性状表而非新名称表：其第二列的标题为“%1”</translation>
    </message>
    <message>
        <source>this table has %1 columns, and its header does not call two of them old and new</source>
        <translation>此表有 %1 列，而其表头未将其中两列标为旧名称和新名称</translation>
    </message>
    <message>
        <source>this may be a table of traits, not of new names: it turns %1 names into %2</source>
        <translation>这可能是性状表而非新名称表：它把 %1 个名称变为 %2 个</translation>
    </message>
    <message>
        <source>this tree has no supports under &quot;%1&quot;; the choices are %2</source>
        <translation>此树在“%1”下没有支持率；可选的有 %2</translation>
    </message>
    <message>
        <source>numbers that label the nodes</source>
        <translation>标注节点的数字</translation>
    </message>
    <message>
        <source>the annotation &quot;%1&quot;</source>
        <translation>注解“%1”</translation>
    </message>
    <message>
        <source>the supports as written</source>
        <translation>文件中写明的支持率</translation>
    </message>
    <message>
        <source>value %1 of %2</source>
        <translation>第 %1 个值（共 %2 个）</translation>
    </message>
    <message>
        <source>the scale of supports must be a positive number</source>
        <translation>支持率的满值必须为正数</translation>
    </message>
    <message>
        <source>this build cannot unpack %1; unpack the file first</source>
        <translation>此版本无法解压 %1；请先解压文件</translation>
    </message>
    <message>
        <source>this archive needs a password; unpack it first</source>
        <translation>此压缩包需要密码；请先解压</translation>
    </message>
    <message>
        <source>this archive holds no file</source>
        <translation>此压缩包不含文件</translation>
    </message>
    <message>
        <source>this archive holds several files (%1); unpack it and open one</source>
        <translation>此压缩包含有多个文件（%1）；请解压后打开其中一个</translation>
    </message>
    <message>
        <source>of the files in this archive, %1 was read</source>
        <translation>已读取此压缩包中的 %1</translation>
    </message>
    <message>
        <source>the %1 data are damaged or cut short</source>
        <translation>%1 数据已损坏或不完整</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>西欧</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>中欧</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>波罗的海</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>土耳其语</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>西里尔文</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>希腊语</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>希伯来语</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>阿拉伯语</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>泰语</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>越南语</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>简体中文</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>繁体中文</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>日语</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>韩语</translation>
    </message>
    <message>
        <source>the text here is not in the encoding %1</source>
        <translation>此处的文本不是 %1 编码</translation>
    </message>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>未知的编码 %1</translation>
    </message>
    <message>
        <source>line %1 is not UTF-8, and the encoding was guessed to be %2; if names look wrong, state another</source>
        <translation>第 %1 行不是 UTF-8，推测编码为 %2；若名称显示有误，请指定其他编码</translation>
    </message>
    <message>
        <source>what follows the gzip data was ignored</source>
        <translation>已忽略 gzip 数据之后的内容</translation>
    </message>
    <message>
        <source>this TNT file holds no tree</source>
        <translation>此 TNT 文件不含树</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unexpected in a TNT tree</source>
        <translation>TNT 树中不应出现“%1”</translation>
    </message>
    <message>
        <source>the leaves have only TNT&apos;s numbers; to get their names, save the tree after &quot;taxname=&quot;</source>
        <translation>叶节点只有 TNT 的编号；要得到名称，请在“taxname=”之后保存树</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 XML elements</source>
        <translation>文件超过了 %1 个 XML 元素的上限</translation>
    </message>
    <message>
        <source>the fewest moves cost 1 each, and cannot be weighted by lengths</source>
        <translation>最少移动每次代价为 1，不能按枝长加权</translation>
    </message>
    <message>
        <source>%1 moves would do, but their paths through such deep trees are too long to hold; the plan takes more moves with shorter paths</source>
        <translation>%1 次移动即可，但它们在如此深的树中的路径过长而无法保存；本方案采用更多次、路径更短的移动</translation>
    </message>
    <message>
        <source>a step of cost 0 does more than resolve or collapse a polytomy</source>
        <translation>某个代价为 0 的步骤不只是解析或收缩多歧分支</translation>
    </message>
    <message>
        <source>a step of the plan moves the root</source>
        <translation>方案中的某个步骤移动了根</translation>
    </message>
    <message>
        <source>proportions, from 0 to 1</source>
        <translation>比例，0 到 1</translation>
    </message>
    <message>
        <source>percentages</source>
        <translation>百分比</translation>
    </message>
    <message>
        <source>counts of %1 replicates</source>
        <translation>%1 次重复中的计数</translation>
    </message>
    <message>
        <source>supports reach %1, which is more than their scale of %2</source>
        <translation>支持率最高为 %1，超过了其满值 %2</translation>
    </message>
    <message>
        <source>supports reach only %1; they were taken as percentages, but may be counts of %2 replicates or another measure</source>
        <translation>支持率最高仅为 %1；已当作百分比，但也可能是 %2 次重复中的计数或其他度量</translation>
    </message>
    <message>
        <source>supports reach %1 and were taken as counts of %2 replicates</source>
        <translation>支持率最高为 %1，已当作 %2 次重复中的计数</translation>
    </message>
    <message>
        <source>supports reach %1 and were taken as counts of %2 replicates; if there were more, such as %3, state the scale</source>
        <translation>支持率最高为 %1，已当作 %2 次重复中的计数；若重复次数更多（如 %3），请指定满值</translation>
    </message>
    <message>
        <source>Not shown, nor the conflict that they cause: %1 more groups, with %2 taxa.</source>
        <translation>未显示（其引起的冲突也未显示）：另外 %1 个类群，共 %2 个分类单元。</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>仅 %1</translation>
    </message>
    <message>
        <source>there is no disagreement %1: the trees have %2</source>
        <translation>没有第 %1 处分歧：两棵树共有 %2 处</translation>
    </message>
    <message>
        <source>other taxa</source>
        <translation>其他分类单元</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A group and its number of taxa, as in &quot;Turdus (84)&quot;.</extracomment>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>%1 sets off toward %2, by way of a polytomy; step %3 takes it on</source>
        <translation>%1 经由多歧节点移向 %2；第 %3 步将继续移动它</translation>
    </message>
    <message>
        <source>concordance was not counted: %1</source>
        <translation>未能统计一致性：%1</translation>
    </message>
    <message>
        <source>Leaves without a link are left out: %1.</source>
        <translation>已略去没有关联的叶：%1。</translation>
    </message>
    <message>
        <source>Each of the %1 links counts as one taxon.</source>
        <translation>%1 个关联各计为一个分类单元。</translation>
    </message>
    <message>
        <source>Each leaf is linked with all its copies: %1 links.</source>
        <translation>每片叶与其所有拷贝关联：共 %1 个关联。</translation>
    </message>
    <message>
        <source>Clades are folded by %1; taxa without a value follow a plus sign.</source>
        <translation>支系按 %1 折叠；加号后为没有取值的分类单元。</translation>
    </message>
    <message>
        <source>Clades are folded by %1.</source>
        <translation>支系按 %1 折叠。</translation>
    </message>
    <message>
        <source>Leaves are labelled by %1.</source>
        <translation>叶的标签取自 %1。</translation>
    </message>
    <message>
        <source>Trees left out as burn-in: %1.</source>
        <translation>作为老化样本略去的树：%1。</translation>
    </message>
    <message>
        <source>Faulty trees left out: %1.</source>
        <translation>已略去有误的树：%1。</translation>
    </message>
    <message>
        <source>In the set, edges with support below %1% are collapsed.</source>
        <translation>树集中支持率低于 %1% 的分支已收缩。</translation>
    </message>
    <message>
        <source>An edge that stands for several of the whole left tree has no counts.</source>
        <translation>代表完整左树中多条分支的分支不显示计数。</translation>
    </message>
    <message>
        <source>the other trees came from no file, and the project does not hold them</source>
        <translation>其他的树并非来自文件，项目中也没有保存</translation>
    </message>
    <message>
        <source>this had %1 trees when the project was saved, and has %2 now; open it anew</source>
        <translation>保存项目时有 %1 棵树，现在有 %2 棵；请重新打开</translation>
    </message>
    <message>
        <source>tree %1 was passed over: %2</source>
        <translation>已跳过第 %1 棵树：%2</translation>
    </message>
    <message>
        <source>only an animation can be exported as GIF</source>
        <translation>只有动画可以导出为 GIF</translation>
    </message>
    <message>
        <source>an animation can only be exported as SVG or GIF</source>
        <translation>动画只能导出为 SVG 或 GIF</translation>
    </message>
    <message>
        <source>a GIF has room for %1 steps, and %2 are chosen</source>
        <translation>一个 GIF 最多容纳 %1 步，而现在选了 %2 步</translation>
    </message>
    <message>
        <source>concordance needs a set of trees on the right</source>
        <translation>统计一致性需要右侧是一个树集</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Supports to print</source>
        <translation>标出的支持率</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>On differing edges</source>
        <translation>仅不同的分支</translation>
    </message>
    <message>
        <source>Of several supports</source>
        <translation>多个支持率中</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>一致性</translation>
    </message>
    <message>
        <source>Pies</source>
        <translation>饼图</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>Click an edge to see what the other trees say. Double-click a group to open it.</source>
        <translation>单击一条分支可查看其他树的结果。双击类群可将其打开。</translation>
    </message>
    <message>
        <source>Click an edge to see what the other trees say.</source>
        <translation>单击一条分支可查看其他树的结果。</translation>
    </message>
    <message>
        <source>No tree contradicts an edge</source>
        <translation>没有树与任何分支冲突</translation>
    </message>
    <message>
        <source>the copies make %1 links, and the limit is %2</source>
        <translation>这些拷贝产生 %1 个关联，而上限是 %2</translation>
    </message>
    <message>
        <source>the trees have too few links to be compared (%1)</source>
        <translation>两棵树的关联太少，无法比较（%1）</translation>
    </message>
    <message>
        <source>No tree has the taxa to judge an edge</source>
        <translation>没有树具备判断任何分支所需的分类单元</translation>
    </message>
    <message>
        <source>%1 agree, %2 and %3 hold an alternative, %4 something else</source>
        <translation>%1 棵一致，%2 棵和 %3 棵为两种替代拓扑，%4 棵为其他</translation>
    </message>
    <message>
        <source>%1, %2 cannot tell</source>
        <translation>%1，%2 棵无法判断</translation>
    </message>
    <message>
        <source>%1 beside %2, not beside %3</source>
        <translation>%1 与 %2 相邻，而不与 %3 相邻</translation>
    </message>
    <message>
        <source>monophyletic</source>
        <translation>单系</translation>
    </message>
    <message>
        <source>unresolved</source>
        <translation>未解析</translation>
    </message>
    <message>
        <source>%1: a possible host switch</source>
        <translation>%1：可能是宿主转换</translation>
    </message>
    <message>
        <source>%1: a possible duplication or transfer</source>
        <translation>%1：可能是基因重复或转移</translation>
    </message>
    <message>
        <source>mainly %1</source>
        <translation>主要为 %1</translation>
    </message>
    <message>
        <source>the columns were taken to be parted by spaces</source>
        <translation>已假定各列以空格分隔</translation>
    </message>
    <message>
        <source>the table is too large: the limit is %1 cells</source>
        <translation>表格太大：上限为 %1 个单元格</translation>
    </message>
    <message>
        <source>formulas without a saved result were read as empty, from row %1</source>
        <translation>没有保存结果的公式按空值读取，始于第 %1 行</translation>
    </message>
    <message>
        <source>this kind of document cannot be read, or it needs a password; save the table as .xlsx or CSV</source>
        <translation>无法读取此类文档，或它需要密码；请把表格另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>of the sheets in this workbook, &quot;%1&quot; was read</source>
        <translation>已读取此工作簿中的工作表“%1”</translation>
    </message>
    <message>
        <source>the tree has too few names to have an inner edge</source>
        <translation>这棵树的名称太少，没有内部分支</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is repeated</source>
        <translation>名称“%1”重复</translation>
    </message>
    <message>
        <source>names that only the set has were left out: %1 (%2)</source>
        <translation>已略去仅树集中才有的名称：%1（%2）</translation>
    </message>
    <message>
        <source>the distances between %1 trees need about %2 GB, which is more memory than there is; take fewer trees, for one by a burn-in</source>
        <translation>%1 棵树之间的距离约需 %2 GB，超出现有内存；请减少树的数量，例如舍弃老化样本</translation>
    </message>
    <message>
        <source>taxa are missing that nearly all other trees have</source>
        <translation>缺少几乎所有其他树都有的分类单元</translation>
    </message>
    <message>
        <source>the trees have different taxa, so the consensus has only %1 of the %2</source>
        <translation>各树的分类单元不同，因此合意树只含 %2 个中的 %1 个</translation>
    </message>
    <message>
        <source>trees without supports, which the threshold leaves as they are: %1</source>
        <translation>没有支持率、因而不受阈值影响的树：%1</translation>
    </message>
    <message>
        <source>full support seems to be %1 in some trees and %2 in others; state the scale if it is the same in all</source>
        <translation>满支持率在一些树中似为 %1，在另一些中似为 %2；若各树尺度相同，请指明</translation>
    </message>
    <message>
        <source>faulty trees were left out: %1 (numbers %2). In the first, %3</source>
        <translation>已略去有误的树：%1（编号 %2）。第一棵中，%3</translation>
    </message>
    <message>
        <source>on line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>the burn-in leaves no tree</source>
        <translation>舍弃老化样本后没有剩下任何树</translation>
    </message>
    <message>
        <source>no tree of the set can be used. In the first, %1</source>
        <translation>树集中没有可用的树。第一棵中，%1</translation>
    </message>
    <message>
        <source>a map needs three trees that can be compared</source>
        <translation>绘制分布图需要三棵可比较的树</translation>
    </message>
    <message>
        <source>this folder holds no file</source>
        <translation>此文件夹中没有文件</translation>
    </message>
    <message>
        <source>files with other endings were passed over: %1 (%2)</source>
        <translation>已跳过其他扩展名的文件：%1（%2）</translation>
    </message>
    <message>
        <source>genus in the name</source>
        <translation>名称中的属名</translation>
    </message>
    <message>
        <source>species in the name</source>
        <translation>名称中的种名</translation>
    </message>
    <message>
        <source>last field of the name, by %1</source>
        <translation>名称按 %1 分隔的最后一段</translation>
    </message>
    <message>
        <source>field %1 of the name, by %2</source>
        <translation>名称按 %2 分隔的第 %1 段</translation>
    </message>
    <message>
        <source>colours from FigTree</source>
        <translation>FigTree 的颜色</translation>
    </message>
    <message>
        <source>%1 in the tree file</source>
        <translation>树文件中的 %1</translation>
    </message>
    <message>
        <source>there is no trait &quot;%1&quot;; open a table of traits</source>
        <translation>没有性状“%1”；请打开性状表</translation>
    </message>
    <message>
        <source>there is no trait &quot;%1&quot;, only: %2</source>
        <translation>没有性状“%1”，只有：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on line %2</source>
        <translation>第 %2 行的“%1”</translation>
    </message>
    <message>
        <source>no row names both a leaf of the left tree and one of the right</source>
        <translation>没有一行同时含有左树和右树的叶</translation>
    </message>
    <message>
        <source>no column has the names of the leaves, which are like: %1</source>
        <translation>没有一列含有叶的名称，这些名称形如：%1</translation>
    </message>
    <message>
        <source>this row has %1 cells, but the header has %2; a cell with a separator in it needs quotes</source>
        <translation>此行有 %1 个单元格，而表头有 %2 个；含分隔符的单元格需加引号</translation>
    </message>
    <message>
        <source>rows without a name were skipped, from line %1</source>
        <translation>已跳过没有名称的行，始于第 %1 行</translation>
    </message>
    <message>
        <source>the table has names, but no column of traits beside them</source>
        <translation>表中有名称，但没有性状列</translation>
    </message>
    <message>
        <source>the table seems to have no header, so its columns go by number</source>
        <translation>此表似乎没有表头，因此各列以序号命名</translation>
    </message>
    <message>
        <source>where two rows of one name differ, as for &quot;%1&quot; on line %2, the cell was left empty</source>
        <translation>同名的两行取值不同时（如第 %2 行的“%1”），该单元格留空</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; holds numbers, but also text such as &quot;%2&quot;</source>
        <translation>“%1”列是数字，但也含有“%2”这样的文本</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, &quot;%2&quot; was read as %3</source>
        <translation>“%1”列中的“%2”被读作 %3</translation>
    </message>
    <message>
        <source>Edges with more trees against than for: %1 of %2</source>
        <translation>反对的树多于支持的分支：%1 条，共 %2 条</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, &quot;%2&quot; and &quot;%3&quot; count as different values</source>
        <translation>在列“%1”中，“%2”和“%3”被视为不同的值</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, day and month of &quot;%2&quot; cannot be told apart, so it stays text; write dates as 2021-03-14</source>
        <translation>在列“%1”中，无法区分“%2”的日和月，因此保留为文本；请将日期写成 2021-03-14</translation>
    </message>
    <message>
        <source>steps need one tree on the right; choose it with --right-tree</source>
        <translation>步骤需要右侧只有一棵树；请用 --right-tree 选择</translation>
    </message>
    <message>
        <source>Collapse support below</source>
        <translation>收缩支持率低于</translation>
    </message>
    <message>
        <source>this needs two trees</source>
        <translation>此操作需要两棵树</translation>
    </message>
    <message>
        <source>All taxa</source>
        <translation>全部分类单元</translation>
    </message>
    <message>
        <source>In the set, collapse support below</source>
        <translation>树集中收缩支持率低于</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>至少 %1</translation>
    </message>
    <message>
        <source>there is no finding %1: the trees have %2</source>
        <translation>没有发现 %1：两棵树共有 %2 项</translation>
    </message>
    <message>
        <source>Strong ones</source>
        <translation>强支持</translation>
    </message>
    <message>
        <source>Weak ones</source>
        <translation>弱支持</translation>
    </message>
    <message>
        <source>Scroll to zoom in and see the names, or choose a finding.</source>
        <translation>滚动以放大并查看名称，或选择一项发现。</translation>
    </message>
    <message>
        <source>other taxa branch among these, so they are no clade of this tree</source>
        <translation>其间还分出其他分类单元，因此它们在此树中不是一个支系</translation>
    </message>
    <message>
        <source>regions of conflict inside: %1. Double-click to open it.</source>
        <translation>内部冲突区域：%1。双击以打开。</translation>
    </message>
    <message>
        <source>set aside %1: %2. The Taxa panel lists them; another choice may be as good, and Undo brings them back.</source>
        <translation>已搁置 %1 个：%2。“分类单元”面板列出了它们；其他选择可能同样好，撤销可将其恢复。</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>1 finding</source>
        <translation>1 项发现</translation>
    </message>
    <message>
        <source>%1 findings</source>
        <translation>%1 项发现</translation>
    </message>
    <message>
        <source>%1, none supported in both trees</source>
        <translation>%1，均未同时获两棵树支持</translation>
    </message>
    <message>
        <source>%1 supported in both trees</source>
        <translation>%1同时获两棵树支持</translation>
    </message>
    <message>
        <source>%1 is closer to %2, and to %3</source>
        <translation>%1 分别更接近%2和%3</translation>
    </message>
    <message>
        <source>%1 is closer to</source>
        <translation>%1 更接近</translation>
    </message>
    <message>
        <source>%1 on the left</source>
        <translation>左树中的 %1</translation>
    </message>
    <message>
        <source>%1 on the right</source>
        <translation>右树中的 %1</translation>
    </message>
    <message>
        <source>%1 taxa</source>
        <translation>%1 个分类单元</translation>
    </message>
    <message>
        <source>%1 links</source>
        <translation>%1 个关联</translation>
    </message>
    <message>
        <source>over 99% of branches shared</source>
        <translation>共有分支超过 99%</translation>
    </message>
    <message>
        <source>under 1% of branches shared</source>
        <translation>共有分支不足 1%</translation>
    </message>
    <message>
        <source>%1% of branches shared</source>
        <translation>共有分支 %1%</translation>
    </message>
    <message>
        <source>no conflict: the trees differ only in resolution</source>
        <translation>无冲突：两棵树仅解析度不同</translation>
    </message>
    <message>
        <source>no conflict: the trees have the same shape</source>
        <translation>无冲突：两棵树拓扑相同</translation>
    </message>
    <message>
        <source>%1 alone accounts for %2 differing branches</source>
        <translation>仅 %1 就造成了 %2 条不同的分支</translation>
    </message>
    <message>
        <source>1 taxon lies far apart in the trees</source>
        <translation>1 个分类单元在两棵树中的位置相距很远</translation>
    </message>
    <message>
        <source>%1 taxa lie far apart in the trees</source>
        <translation>%1 个分类单元在两棵树中的位置相距很远</translation>
    </message>
    <message>
        <source>most of %1</source>
        <translation>大部分 %1</translation>
    </message>
    <message>
        <source>%1, copy %2</source>
        <translation>%1，副本 %2</translation>
    </message>
    <message>
        <source>all taxa</source>
        <translation>全部分类单元</translation>
    </message>
    <message>
        <source>%1 around %2</source>
        <extracomment>One of several parts of a taxon, as in &quot;Bacilli around Listeria&quot;.</extracomment>
        <translation>%2 周围的 %1</translation>
    </message>
    <message>
        <source>The first %1 of %2: %3</source>
        <extracomment>The members of a group, as in &quot;The first 2 of 84: Cat, Dog&quot;.</extracomment>
        <translation>%2 个中的前 %1 个：%3</translation>
    </message>
    <message>
        <source>%1,%2</source>
        <extracomment>The separator of thousands, as in 10,575.</extracomment>
        <translation>%1,%2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A group, told by two of its members, as in &quot;Alpaca to Dolphin&quot;.</extracomment>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>posterior</source>
        <translation>后验概率</translation>
    </message>
    <message>
        <source>bootstrap</source>
        <translation>自展值</translation>
    </message>
    <message>
        <source>support</source>
        <translation>支持率</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>strong: %1; no supports on the right</source>
        <translation>强支持：%1；右树无支持率</translation>
    </message>
    <message>
        <source>strong: %1; no supports on the left</source>
        <translation>强支持：%1；左树无支持率</translation>
    </message>
    <message>
        <source>strong: %1</source>
        <translation>强支持：%1</translation>
    </message>
    <message>
        <source>strong: %1, %2</source>
        <translation>强支持：%1，%2</translation>
    </message>
    <message>
        <source>The files do not say what kind their supports are. From their range, %1 was assumed.</source>
        <translation>文件未说明支持率的类型。根据取值范围，假定为%1。</translation>
    </message>
    <message>
        <source>The files do not say what kind their supports are. From their range, %1 was assumed on the left and %2 on the right.</source>
        <translation>文件未说明支持率的类型。根据取值范围，假定左树为%1，右树为%2。</translation>
    </message>
    <message>
        <source>The left file does not say what kind its supports are. From their range, %1 was assumed.</source>
        <translation>左侧文件未说明支持率的类型。根据取值范围，假定为%1。</translation>
    </message>
    <message>
        <source>The right file does not say what kind its supports are. From their range, %1 was assumed.</source>
        <translation>右侧文件未说明支持率的类型。根据取值范围，假定为%1。</translation>
    </message>
    <message>
        <source>Neither tree is rooted, and &quot;closer to&quot; depends on the root.</source>
        <translation>两棵树均未定根，而“更接近”取决于根的位置。</translation>
    </message>
    <message>
        <source>The trees have different roots, and each is drawn from its own. That counts as a difference only if they are compared as rooted.</source>
        <translation>两棵树的根不同，各自从自己的根绘制。仅在按有根树比较时，这才算作差异。</translation>
    </message>
    <message>
        <source>%1 or no value: %2</source>
        <translation>%1 或无值：%2</translation>
    </message>
    <message>
        <source>Findings among the groups by %1: %2</source>
        <translation>按 %1 划分的类群之间的发现：%2</translation>
    </message>
    <message>
        <source>Set aside: %1 taxa.</source>
        <translation>已搁置：%1 个分类单元。</translation>
    </message>
    <message>
        <source>Set aside: %1.</source>
        <translation>已搁置：%1。</translation>
    </message>
    <message>
        <source>Its region</source>
        <translation>所在区域</translation>
    </message>
    <message>
        <source>Finding %1 among the groups</source>
        <translation>类群间的发现 %1</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>发现 %1</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>区域 %1</translation>
    </message>
    <message>
        <source>Double-click a group to open it, or choose a finding in the list.</source>
        <translation>双击类群以打开，或在列表中选择一项发现。</translation>
    </message>
    <message>
        <source>Taxa not shown: %1, all outside these groups.</source>
        <translation>未显示的分类单元：%1，均在这些类群之外。</translation>
    </message>
    <message>
        <source>Taxa not shown: %1, of which %2 branch among these groups.</source>
        <translation>未显示的分类单元：%1，其中 %2 个在这些类群之间分出。</translation>
    </message>
    <message>
        <source>A branch that stands for several has the highest of their supports.</source>
        <translation>代表多条分支的分支取其中最高的支持率。</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>未给出</translation>
    </message>
    <message>
        <source>Pies and numbers</source>
        <translation>饼图和数字</translation>
    </message>
    <message>
        <source>the table makes %1 links, and the limit is %2</source>
        <translation>该表产生 %1 个关联，上限为 %2</translation>
    </message>
    <message>
        <source>leaves whose species is unknown, such as &quot;%1&quot;, are linked by name only: %2</source>
        <translation>物种未知（如“%1”）的叶仅按名称关联：%2</translation>
    </message>
    <message>
        <source>leaves that would share a name were left out: %1 (%2)</source>
        <translation>已略去会同名的叶：%1（%2）</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1</source>
        <translation>%1</translation>
    </message>
    <message>
        <source>by weight, %1</source>
        <translation>按权重，%1</translation>
    </message>
    <message>
        <source>the RANGE command is too long</source>
        <translation>RANGE 命令过长</translation>
    </message>
    <message>
        <source>each entry of RANGE must be like parasite: host</source>
        <translation>RANGE 的每一项应形如 寄生物: 宿主</translation>
    </message>
    <message>
        <source>the RANGE command was passed over, as no HOST and PARASITE trees come before it</source>
        <translation>RANGE 命令之前没有 HOST 和 PARASITE 树，已跳过</translation>
    </message>
    <message>
        <source>iTOL&apos;s %1 gives no value to each leaf, so it is no table of traits</source>
        <translation>iTOL 的 %1 不为每个叶赋值，因此不是性状表</translation>
    </message>
    <message>
        <source>no row follows the line DATA</source>
        <translation>DATA 行之后没有数据</translation>
    </message>
    <message>
        <source>this file of iTOL lacks the line DATA</source>
        <translation>此 iTOL 文件缺少 DATA 行</translation>
    </message>
    <message>
        <source>a line SEPARATOR TAB, SPACE or COMMA must come before the line DATA</source>
        <translation>DATA 行之前必须有 SEPARATOR TAB、SPACE 或 COMMA 行</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for the old names and &quot;%2&quot; for the new; head the columns &quot;old&quot; and &quot;new&quot; to say otherwise</source>
        <translation>已将“%1”视为旧名、“%2”视为新名；如有不同，请将列标题写为“old”和“new”</translation>
    </message>
    <message>
        <source>the cells of this sheet repeat far more text than any table of names needs</source>
        <translation>此工作表的单元格重复的文本远超名称表所需</translation>
    </message>
    <message>
        <source>cells with an error such as #REF! were read as empty: %1, from row %2</source>
        <translation>含 #REF! 等错误的单元格按空白读取：%1 个，自第 %2 行起</translation>
    </message>
    <message>
        <source>this was packed by zstd --long with a window of more than 128 MiB; unpack it first, with zstd -d --long=31</source>
        <translation>此文件由 zstd --long 以超过 128 MiB 的窗口压缩；请先用 zstd -d --long=31 解压</translation>
    </message>
    <message>
        <source>there is not enough memory to read this file</source>
        <translation>内存不足，无法读取此文件</translation>
    </message>
    <message>
        <source>no tree of the set has two of the tree&apos;s names. The tree has names like: %1. The set has names like: %2</source>
        <translation>树集中没有一棵树含有该树的两个名称。该树的名称如：%1。树集的名称如：%2</translation>
    </message>
    <message>
        <source>%1. Perhaps &quot;%2&quot; is &quot;%3&quot;</source>
        <translation>%1。“%2”也许就是“%3”</translation>
    </message>
    <message>
        <source>no two trees of the set have a name in common; their names are like: %1</source>
        <translation>树集中任意两棵树都没有共同名称；其名称如：%1</translation>
    </message>
    <message>
        <source>no two trees of the set have enough taxa in common to be compared</source>
        <translation>树集中任意两棵树的共同分类单元都不足以比较</translation>
    </message>
    <message>
        <source>the best tree of each analysis was read</source>
        <translation>已读取每次分析的最优树</translation>
    </message>
    <message>
        <source>the summary tree of each analysis was read</source>
        <translation>已读取每次分析的汇总树</translation>
    </message>
    <message>
        <source>the sampled trees were read</source>
        <translation>已读取抽样树</translation>
    </message>
    <message>
        <source>%3, and other files were passed over: %1 (%2); choose the files themselves for another set</source>
        <translation>%3，其他文件已跳过：%1（%2）；如需其他树集，请直接选择文件</translation>
    </message>
    <message>
        <source>a consensus needs taxa that all the trees have, and these have %1; their most central tree can stand in for it</source>
        <translation>共识树需要所有树共有的分类单元，而这些树只有 %1 个；可用其中最居中的树代替</translation>
    </message>
    <message>
        <source>the most central tree was sought in an even sample of %1</source>
        <translation>最居中的树是在 %1 棵的等距样本中寻找的</translation>
    </message>
    <message>
        <source>trees that lose leaves which would share a name: %1 (such as %2)</source>
        <translation>因叶会同名而略去部分叶的树：%1（如 %2）</translation>
    </message>
    <message>
        <source>trees that say nothing of a name, as its copies there are no clade: %1 (such as %2)</source>
        <translation>因某名称的拷贝不构成分支而对其不作判断的树：%1（如 %2）</translation>
    </message>
    <message>
        <source>the burn-in left out no tree: it is taken from each file, and these hold too few</source>
        <translation>burn-in 未略去任何树：它按文件分别计算，而这些文件中的树太少</translation>
    </message>
    <message>
        <source>trees with weights are seldom in the order of their chain, so the burn-in may have left out the likeliest</source>
        <translation>带权重的树很少按链的顺序排列，burn-in 可能略去了最可能的树</translation>
    </message>
    <message>
        <source>each tree counts by the weight that its file gives it</source>
        <translation>每棵树按其文件给出的权重计数</translation>
    </message>
    <message>
        <source>the copies of no name form a clade</source>
        <translation>没有任何名称的拷贝构成分支</translation>
    </message>
    <message>
        <source>This is the major tree of a network.</source>
        <translation>这是网络的主树。</translation>
    </message>
    <message>
        <source>The tree is rerooted.</source>
        <translation>该树已重新定根。</translation>
    </message>
    <message>
        <source>Edges with support below %1 out of %2 are collapsed.</source>
        <translation>支持率低于 %1（满值 %2）的边已收缩。</translation>
    </message>
    <message>
        <source>Leaves are matched and named by %1.</source>
        <translation>叶按 %1 匹配并命名。</translation>
    </message>
    <message>
        <source>Leaves are linked by %1: %2 links.</source>
        <translation>叶按 %1 关联：%2 个关联。</translation>
    </message>
    <message>
        <source>Each tree counts by its weight.</source>
        <translation>每棵树按其权重计数。</translation>
    </message>
    <message>
        <source>In each tree of the set, the leaves of a species count as one if they form a clade, and otherwise not at all.</source>
        <translation>在树集的每棵树中，同一物种的叶若构成分支则计为一个，否则不计。</translation>
    </message>
    <message>
        <source>taxa whose &quot;%1&quot; was taken for unknown, such as &quot;%2&quot;: %3</source>
        <translation>“%1”被视为未知（如“%2”）的分类单元：%3</translation>
    </message>
    <message>
        <source>all %1 names in the trees have a row, by the column &quot;%2&quot;</source>
        <translation>按“%2”列，树中的 %1 个名称都有对应的行</translation>
    </message>
    <message>
        <source>%1 of the %2 names in the trees have a row, by the column &quot;%3&quot;; without one: %4</source>
        <translation>按“%3”列，树中 %2 个名称有 %1 个有对应的行；没有的：%4</translation>
    </message>
    <message>
        <source>names in the column &quot;%1&quot; that are nearly a leaf&apos;s, and were not matched: %2, such as &quot;%3&quot; for &quot;%4&quot;</source>
        <translation>“%1”列中与叶名相近但未匹配的名称：%2 个，如“%3”之于“%4”</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, &quot;%2&quot; has several colours, and the first was taken</source>
        <translation>“%1”列中的“%2”有多种颜色，已取第一种</translation>
    </message>
    <message>
        <source>names that differ from a leaf&apos;s only in punctuation were matched: %1, such as &quot;%2&quot; with &quot;%3&quot;</source>
        <translation>已匹配仅标点与叶名不同的名称：%1 个，如“%2”与“%3”</translation>
    </message>
    <message>
        <source>leaves that took the row of a clade, as the first tree has it: %1</source>
        <translation>采用了所在分支（以第一棵树为准）之行的叶：%1</translation>
    </message>
    <message>
        <source>the table has no column &quot;%1&quot;</source>
        <translation>表中没有“%1”列</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, day, month and year of &quot;%2&quot; cannot be told apart, so it stays text; write dates as 2021-03-14</source>
        <translation>“%1”列中“%2”的年、月、日无法区分，因此保留为文本；请将日期写成 2021-03-14</translation>
    </message>
    <message>
        <source>every leaf would share its name with another, as &quot;%1&quot; does; keep one copy of each name, or link all copies</source>
        <translation>每个叶都会与别的叶同名，如“%1”；请每个名称保留一个拷贝，或关联所有拷贝</translation>
    </message>
    <message>
        <source>the full name</source>
        <translation>完整名称</translation>
    </message>
    <message>
        <source>the table has more links than the limit of %1</source>
        <translation>表中的关联超过上限 %1</translation>
    </message>
    <message>
        <source>links with a name that its tree lacks were skipped: %1, such as %2</source>
        <translation>已跳过名称不在其树中的关联：%1 个，如 %2</translation>
    </message>
    <message>
        <source>in a matrix of links, &quot;%1&quot; in column %2 should be 0 or 1</source>
        <translation>在关联矩阵中，第 %2 列的“%1”应为 0 或 1</translation>
    </message>
    <message>
        <source>column %1 of this matrix has a link, but no name above it</source>
        <translation>此矩阵的第 %1 列有关联，但上方没有名称</translation>
    </message>
    <message>
        <source>links need names of the left tree (%1) with names of the right (%2): in two columns, as a matrix, or in lines such as a:b</source>
        <translation>关联需要左树的名称（%1）与右树的名称（%2）：可为两列、矩阵或形如 a:b 的行</translation>
    </message>
    <message>
        <source>lines that are not like the others were skipped, from line %1</source>
        <translation>已跳过与其他行形式不同的行，自第 %1 行起</translation>
    </message>
    <message>
        <source>the links were taken from the columns %1 and %2; column %3 has names of leaves too, and was not used</source>
        <translation>关联取自第 %1 列和第 %2 列；第 %3 列也有叶名，但未使用</translation>
    </message>
    <message>
        <source>the lineages in the column &quot;%1&quot; were split into: %2</source>
        <translation>“%1”列中的分类谱系已拆分为：%2</translation>
    </message>
    <message>
        <source>the names of the leaves were taken from the column &quot;%1&quot;</source>
        <translation>叶名取自“%1”列</translation>
    </message>
    <message>
        <source>%1 parts (%2%)</source>
        <translation>%1 部分（%2%）</translation>
    </message>
    <message>
        <source>if matched by &quot;%1&quot;, the trees would have %2 taxa in common</source>
        <translation>若按“%1”匹配，两棵树将有 %2 个共同分类单元</translation>
    </message>
    <message>
        <source>trees without a weight that can be read, which count as 1: %1</source>
        <translation>没有可读权重、按 1 计的树：%1</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Change of view</source>
        <translation>切换视图</translation>
    </message>
    <message>
        <source>Rename group</source>
        <translation>重命名类群</translation>
    </message>
    <message>
        <source>Shade clade</source>
        <translation>为支系加底色</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1，第 %2 行第 %3 列：%4</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>… and %1 more; hover here to see all.</source>
        <translation>…另有 %1 条；将指针移到此处可查看全部。</translation>
    </message>
    <message>
        <source>Some names were left out that may only be spelled differently. Match them in the Taxa panel.</source>
        <translation>有些名称未参与比较，可能只是拼写不同。请在“分类单元”面板中匹配。</translation>
    </message>
    <message>
        <source>Read otherwise…</source>
        <translation>换一种读法…</translation>
    </message>
    <message>
        <source>Link them so</source>
        <translation>按此关联</translation>
    </message>
    <message>
        <source>Match them so</source>
        <translation>按此匹配</translation>
    </message>
    <message>
        <source>Match names</source>
        <translation>匹配名称</translation>
    </message>
    <message>
        <source>These are values</source>
        <translation>这些是取值</translation>
    </message>
    <message>
        <source>Read as values</source>
        <translation>读作取值</translation>
    </message>
</context>
<context>
    <name>Opener</name>
    <message>
        <source>Open the left tree</source>
        <translation>打开左树</translation>
    </message>
    <message>
        <source>Open the right tree</source>
        <translation>打开右树</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Load a table of old and new names</source>
        <translation>载入新旧名称对照表</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Pasted tree</source>
        <translation>粘贴的树</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>未保存的工作</translation>
    </message>
    <message>
        <source>Save your changes to this comparison as a project?</source>
        <translation>是否将对此比较的更改保存为项目？</translation>
    </message>
    <message>
        <source>Code page…</source>
        <translation>代码页…</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>代码页</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program.</source>
        <translation>%1 已被另一个窗口或程序修改。</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>另存为其他名称…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>If the text looks wrong, choose the table&apos;s code page.</source>
        <translation>若文字显示有误，请选择表格的代码页。</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>打开表格</translation>
    </message>
    <message>
        <source>What is in %1?</source>
        <translation>%1 中是什么？</translation>
    </message>
    <message>
        <source>Traits</source>
        <translation>性状</translation>
    </message>
    <message>
        <source>Traits colour the taxa and name their groups.</source>
        <translation>性状用于给分类单元着色并为类群命名。</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>关联</translation>
    </message>
    <message>
        <source>Links join left leaves to right ones, such as hosts to parasites.</source>
        <translation>关联把左树的叶连到右树的叶，如宿主与寄生物。</translation>
    </message>
    <message>
        <source>New names</source>
        <translation>新名称</translation>
    </message>
    <message>
        <source>New names replace the old ones in both trees.</source>
        <translation>新名称会替换两棵树中的旧名称。</translation>
    </message>
    <message>
        <source>Open a folder of trees</source>
        <translation>打开树文件夹</translation>
    </message>
    <message>
        <source>Open a table of taxa and their traits</source>
        <translation>打开分类单元及其性状的表格</translation>
    </message>
    <message>
        <source>Open a table of left and right names</source>
        <translation>打开左右名称的对应表</translation>
    </message>
    <message>
        <source>%1 was not applied: %2</source>
        <translation>未应用 %1：%2</translation>
    </message>
    <message>
        <source>Read otherwise…</source>
        <translation>换一种读法…</translation>
    </message>
    <message>
        <source>See the likely pairs…</source>
        <translation>查看可能的配对…</translation>
    </message>
</context>
<context>
    <name>PlotView</name>
    <message>
        <source>Tree %1</source>
        <translation>第 %1 棵树</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Standard input</source>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>%1, tree %2</source>
        <translation>%1，第 %2 棵树</translation>
    </message>
    <message>
        <source>In both trees</source>
        <translation>两树共有</translation>
    </message>
    <message>
        <source>Left only</source>
        <translation>仅左树</translation>
    </message>
    <message>
        <source>Right only</source>
        <translation>仅右树</translation>
    </message>
    <message>
        <source>Resolves a polytomy</source>
        <translation>解析多歧分支</translation>
    </message>
    <message>
        <source>Same names, other degrees or lengths</source>
        <translation>名称相同，度或枝长不同</translation>
    </message>
    <message>
        <source>Name in one tree only</source>
        <translation>仅一棵树有的名称</translation>
    </message>
    <message>
        <source>Right minus left length, from −%1 to +%1</source>
        <translation>右树枝长减左树枝长，从 −%1 到 +%1</translation>
    </message>
    <message>
        <source>Folded clade</source>
        <translation>折叠的支系</translation>
    </message>
    <message>
        <source>Hides differences</source>
        <translation>内含差异</translation>
    </message>
    <message>
        <source>Moving subtree and its route</source>
        <translation>移动的子树及其路径</translation>
    </message>
    <message>
        <source>Subtrees that change places</source>
        <translation>互换位置的子树</translation>
    </message>
    <message>
        <source>%1 taxa: names are left out, and detail finer than the page can show is merged.</source>
        <translation>%1 个分类单元：已略去名称，页面无法显示的细节已合并。</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>代价 %1</translation>
    </message>
    <message>
        <source>cost %1, against support %2</source>
        <translation>代价 %1，违背支持率 %2</translation>
    </message>
    <message>
        <source>cost %1, against supports %2 to %3</source>
        <translation>代价 %1，违背支持率 %2 至 %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>命令行</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>正在写入…</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>正在生成方案…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Keep the best so far</source>
        <translation>保留当前最佳</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Crossings: %1</source>
        <translation>交叉数：%1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>已保存 %1</translation>
    </message>
    <message>
        <source>planning…</source>
        <translation>正在生成方案…</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>无方案</translation>
    </message>
    <message>
        <source>weighted %1</source>
        <translation>加权 %1</translation>
    </message>
    <message>
        <source>%1 cost %2, optimal</source>
        <translation>%1 代价 %2，最优</translation>
    </message>
    <message>
        <source>%1 cost at most %2, at least %3</source>
        <translation>%1 代价至多 %2，至少 %3</translation>
    </message>
    <message>
        <source>no edge differs</source>
        <translation>分支无差异</translation>
    </message>
    <message>
        <source>%1 + %2 edges differ</source>
        <translation>%1 + %2 条分支不同</translation>
    </message>
    <message>
        <source>Collapse weak edges</source>
        <translation>收缩低支持率分支</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>In percent of each tree&apos;s own scale: 70 means 0.7 or 70</source>
        <translation>按每棵树自身标度的百分比计：70 表示 0.7 或 70</translation>
    </message>
    <message>
        <source>All %1 trees…</source>
        <translation>全部 %1 棵树…</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Whether the root counts</source>
        <translation>是否考虑根的位置</translation>
    </message>
    <message>
        <source>How the trees are drawn</source>
        <translation>树的绘制方式</translation>
    </message>
    <message>
        <source>&amp;Find a name</source>
        <translation>查找名称(&amp;F)</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Taxa</source>
        <translation>分类单元</translation>
    </message>
    <message>
        <source>Taxa (%1)</source>
        <translation>分类单元 (%1)</translation>
    </message>
    <message>
        <source>This folded clade hides differences.</source>
        <translation>此折叠的支系内含差异。</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>枝长：%1</translation>
    </message>
    <message>
        <source>Length in the other tree: %1</source>
        <translation>在另一棵树中的枝长：%1</translation>
    </message>
    <message>
        <source>Support: %1</source>
        <translation>支持率：%1</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>An edge is shared if one in the other tree parts the names in the same way</source>
        <translation>若另一棵树中有分支以相同方式划分名称，则该分支为共有</translation>
    </message>
    <message>
        <source>Names and &amp;degrees</source>
        <translation>名称和度(&amp;D)</translation>
    </message>
    <message>
        <source>Each side of the edge must also have the same node degrees</source>
        <translation>分支每一侧的节点度也必须相同</translation>
    </message>
    <message>
        <source>Names, degrees and &amp;lengths</source>
        <translation>名称、度和枝长(&amp;L)</translation>
    </message>
    <message>
        <source>The edge and each of its sides must also have the same inner lengths</source>
        <translation>该分支及其每一侧的内部枝长也必须相同</translation>
    </message>
    <message>
        <source>&amp;Unrooted</source>
        <translation>无根(&amp;U)</translation>
    </message>
    <message>
        <source>Where each tree has its root makes no difference</source>
        <translation>不考虑每棵树的根在何处</translation>
    </message>
    <message>
        <source>&amp;Rooted</source>
        <translation>有根(&amp;R)</translation>
    </message>
    <message>
        <source>The place of the root counts too</source>
        <translation>根的位置也计入比较</translation>
    </message>
    <message>
        <source>&amp;Match edges by</source>
        <translation>分支匹配依据(&amp;M)</translation>
    </message>
    <message>
        <source>Round &amp;lengths…</source>
        <translation>舍入枝长(&amp;L)…</translation>
    </message>
    <message>
        <source>Round lengths</source>
        <translation>舍入枝长</translation>
    </message>
    <message>
        <source>Decimal places, from 0 to 15 (empty for no rounding):</source>
        <translation>小数位数，0 到 15（留空则不舍入）：</translation>
    </message>
    <message>
        <source>For matching by lengths, and for weighted interchanges</source>
        <translation>用于按枝长匹配和加权近邻互换</translation>
    </message>
    <message>
        <source>Collapse &amp;short edges…</source>
        <translation>收缩短分支(&amp;S)…</translation>
    </message>
    <message>
        <source>Collapse short edges</source>
        <translation>收缩短分支</translation>
    </message>
    <message>
        <source>Collapse inner edges of this length or less, such as 1e-6 (empty for none):</source>
        <translation>收缩枝长不超过此值的内部分支，如 1e-6（留空则不收缩）：</translation>
    </message>
    <message>
        <source>Keep &amp;one copy of each name</source>
        <translation>每个名称只保留一份(&amp;O)</translation>
    </message>
    <message>
        <source>For gene families: only the first leaf with each name stays</source>
        <translation>用于基因家族：同名的叶节点只保留第一个</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>复制图形(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste tree</source>
        <translation>粘贴树(&amp;P)</translation>
    </message>
    <message>
        <source>On the left if that is empty, otherwise on the right</source>
        <translation>左侧为空时粘贴到左侧，否则粘贴到右侧</translation>
    </message>
    <message>
        <source>Paste as &amp;left tree</source>
        <translation>粘贴为左树(&amp;L)</translation>
    </message>
    <message>
        <source>Re&amp;name from a table…</source>
        <translation>按表格重命名(&amp;N)…</translation>
    </message>
    <message>
        <source>Two columns, the old name and the new, as a spreadsheet saves them</source>
        <translation>旧名称和新名称两列，按电子表格保存的格式即可</translation>
    </message>
    <message>
        <source>Restore &amp;original names</source>
        <translation>恢复原始名称(&amp;O)</translation>
    </message>
    <message>
        <source>Save the tree</source>
        <translation>保存树</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>制表符分隔值</translation>
    </message>
    <message>
        <source>Open &amp;left tree…</source>
        <translation>打开左树(&amp;L)…</translation>
    </message>
    <message>
        <source>Open left</source>
        <translation>打开左树</translation>
    </message>
    <message>
        <source>Open &amp;right tree…</source>
        <translation>打开右树(&amp;R)…</translation>
    </message>
    <message>
        <source>Open right</source>
        <translation>打开右树</translation>
    </message>
    <message>
        <source>Trees in the left file…</source>
        <translation>左侧文件中的树…</translation>
    </message>
    <message>
        <source>Trees in the right file…</source>
        <translation>右侧文件中的树…</translation>
    </message>
    <message>
        <source>Open &amp;project…</source>
        <translation>打开项目(&amp;P)…</translation>
    </message>
    <message>
        <source>Open rece&amp;nt</source>
        <translation>最近打开(&amp;N)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Left tree…</source>
        <translation>左树(&amp;L)…</translation>
    </message>
    <message>
        <source>&amp;Right tree…</source>
        <translation>右树(&amp;R)…</translation>
    </message>
    <message>
        <source>left</source>
        <translation>左树</translation>
    </message>
    <message>
        <source>right</source>
        <translation>右树</translation>
    </message>
    <message>
        <source>With all its leaves, as renamed, rerooted and collapsed here</source>
        <translation>包含全部叶节点，并保留此处所做的重命名、重新定根和收缩</translation>
    </message>
    <message>
        <source>Tree at this &amp;step…</source>
        <translation>当前步骤的树(&amp;S)…</translation>
    </message>
    <message>
        <source>step-%1</source>
        <translation>步骤-%1</translation>
    </message>
    <message>
        <source>Strict &amp;consensus…</source>
        <translation>严格合意树(&amp;C)…</translation>
    </message>
    <message>
        <source>consensus</source>
        <translation>合意树</translation>
    </message>
    <message>
        <source>&amp;Steps…</source>
        <translation>步骤(&amp;S)…</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>&amp;Movers…</source>
        <translation>移动类群(&amp;M)…</translation>
    </message>
    <message>
        <source>movers</source>
        <translation>移动类群</translation>
    </message>
    <message>
        <source>&amp;Differences…</source>
        <translation>差异(&amp;D)…</translation>
    </message>
    <message>
        <source>differences</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>&amp;Save project</source>
        <translation>保存项目(&amp;S)</translation>
    </message>
    <message>
        <source>Save project &amp;as…</source>
        <translation>项目另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save &amp;tree</source>
        <translation>保存树(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>导出图形(&amp;E)…</translation>
    </message>
    <message>
        <source>Export ta&amp;ble</source>
        <translation>导出表格(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>关闭(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>键盘和鼠标(&amp;K)</translation>
    </message>
    <message>
        <source>How to &amp;cite</source>
        <translation>如何引用(&amp;C)</translation>
    </message>
    <message>
        <source>How to cite</source>
        <translation>如何引用</translation>
    </message>
    <message>
        <source>Please mention Regraft %1, and cite the paper that it implements:</source>
        <translation>请注明 Regraft %1，并引用它所实现的论文：</translation>
    </message>
    <message>
        <source>&amp;About Regraft</source>
        <translation>关于 Regraft(&amp;A)</translation>
    </message>
    <message>
        <source>About Regraft</source>
        <translation>关于 Regraft</translation>
    </message>
    <message>
        <source>Regraft %1 shows how two phylogenetic trees differ, and the moves that turn one into the other.

The Spanish and Chinese texts are model-translated.</source>
        <translation>Regraft %1 显示两棵系统发育树的差异，以及将一棵变为另一棵所需的移动。

西班牙语和中文文本由模型翻译。</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>暂停(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>播放(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>下一步(&amp;N)</translation>
    </message>
    <message>
        <source>Pre&amp;vious step</source>
        <translation>上一步(&amp;V)</translation>
    </message>
    <message>
        <source>Go to the st&amp;art</source>
        <translation>跳到开头(&amp;A)</translation>
    </message>
    <message>
        <source>Go to the &amp;end</source>
        <translation>跳到结尾(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>加快(&amp;F)</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>减慢(&amp;L)</translation>
    </message>
    <message>
        <source>View f&amp;ollows the steps</source>
        <translation>视图跟随步骤(&amp;O)</translation>
    </message>
    <message>
        <source>A step carries one subtree elsewhere, and costs the edges on its way</source>
        <translation>每一步将一棵子树移到别处，代价为途经的分支数</translation>
    </message>
    <message>
        <source>&amp;Interchanges (NNI)</source>
        <translation>近邻互换 NNI(&amp;I)</translation>
    </message>
    <message>
        <source>A step exchanges two subtrees across one edge</source>
        <translation>每一步互换一条分支两端的两棵子树</translation>
    </message>
    <message>
        <source>&amp;Weighted by length</source>
        <translation>按枝长加权(&amp;W)</translation>
    </message>
    <message>
        <source>A step costs the length that it passes, and the lengths must end up equal too</source>
        <translation>每一步的代价为途经的枝长，且最终枝长也必须一致</translation>
    </message>
    <message>
        <source>Shortest foun&amp;d</source>
        <translation>搜索到的最短方案(&amp;D)</translation>
    </message>
    <message>
        <source>Search for the lowest cost, then the fewest steps</source>
        <translation>先求代价最低，再求步骤最少</translation>
    </message>
    <message>
        <source>The paper&apos;s &amp;construction</source>
        <translation>论文中的构造法(&amp;C)</translation>
    </message>
    <message>
        <source>No search: many small steps, within the paper&apos;s guarantee</source>
        <translation>不搜索：步骤多而小，代价在论文保证的范围内</translation>
    </message>
    <message>
        <source>Search &amp;harder</source>
        <translation>深入搜索(&amp;H)</translation>
    </message>
    <message>
        <source>Search eight times as long. Stopping keeps the best plan so far.</source>
        <translation>以八倍的时间搜索。停止时保留当前最佳方案。</translation>
    </message>
    <message>
        <source>&amp;Fold or unfold clade</source>
        <translation>折叠或展开支系(&amp;F)</translation>
    </message>
    <message>
        <source>R&amp;otate clade</source>
        <translation>旋转支系(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Reroot on this edge</source>
        <translation>在此分支上重新定根(&amp;R)</translation>
    </message>
    <message>
        <source>Remove them from both trees</source>
        <translation>将它们从两棵树中移除</translation>
    </message>
    <message>
        <source>Root on outgroup</source>
        <translation>以外类群定根</translation>
    </message>
    <message>
        <source>The names of the outgroup, one on each line:</source>
        <translation>外类群的名称，每行一个：</translation>
    </message>
    <message>
        <source>Root at the &amp;midpoint</source>
        <translation>中点定根(&amp;M)</translation>
    </message>
    <message>
        <source>Root like the &amp;other tree</source>
        <translation>按另一棵树定根(&amp;O)</translation>
    </message>
    <message>
        <source>Ladderise, &amp;small clades first</source>
        <translation>阶梯化排序，小支系在前(&amp;S)</translation>
    </message>
    <message>
        <source>Ladderise, &amp;large clades first</source>
        <translation>阶梯化排序，大支系在前(&amp;L)</translation>
    </message>
    <message>
        <source>Root both on an out&amp;group…</source>
        <translation>以外类群为两棵树定根(&amp;G)…</translation>
    </message>
    <message>
        <source>&amp;Left tree</source>
        <translation>左树(&amp;L)</translation>
    </message>
    <message>
        <source>Righ&amp;t tree</source>
        <translation>右树(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Untangle</source>
        <translation>解缠(&amp;U)</translation>
    </message>
    <message>
        <source>Rotate clades so that few connectors cross</source>
        <translation>旋转两棵树的支系，以减少连线交叉</translation>
    </message>
    <message>
        <source>Fold &amp;identical</source>
        <translation>折叠相同支系(&amp;I)</translation>
    </message>
    <message>
        <source>Fold every clade that is the same in both trees</source>
        <translation>折叠在两棵树中完全相同的所有支系</translation>
    </message>
    <message>
        <source>Unfold &amp;all</source>
        <translation>全部展开(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Swap sides</source>
        <translation>交换左右(&amp;S)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>Show the whole of both trees</source>
        <translation>完整显示两棵树</translation>
    </message>
    <message>
        <source>&amp;Cladogram</source>
        <translation>支序图(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Phylogram</source>
        <translation>枝长图(&amp;P)</translation>
    </message>
    <message>
        <source>Draw the edges to scale</source>
        <translation>按枝长比例绘制分支</translation>
    </message>
    <message>
        <source>Colour by difference in &amp;length</source>
        <translation>按枝长差异着色(&amp;L)</translation>
    </message>
    <message>
        <source>Shared edges are purple where the right tree&apos;s is shorter, and green where it is longer</source>
        <translation>共有分支在右树中较短时为紫色，较长时为绿色</translation>
    </message>
    <message>
        <source>&amp;Supports</source>
        <translation>支持率(&amp;S)</translation>
    </message>
    <message>
        <source>Write supports on the edges that have room for them</source>
        <translation>在空间足够的分支上标注支持率</translation>
    </message>
    <message>
        <source>It&amp;alic names</source>
        <translation>名称用斜体(&amp;A)</translation>
    </message>
    <message>
        <source>U&amp;nderscores as spaces</source>
        <translation>下划线显示为空格(&amp;N)</translation>
    </message>
    <message>
        <source>Show &amp;unmatched leaves in grey</source>
        <translation>以灰色显示未匹配的叶节点(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>语言(&amp;G)</translation>
    </message>
    <message>
        <source>%1 (illustration)</source>
        <translation>%1（示意）</translation>
    </message>
    <message>
        <source>Regraft projects</source>
        <translation>Regraft 项目</translation>
    </message>
    <message>
        <source>Mammals: morphology against molecules</source>
        <translation>哺乳动物：形态与分子的对比</translation>
    </message>
    <message>
        <source>Mammals by morphology</source>
        <translation>哺乳动物形态树</translation>
    </message>
    <message>
        <source>Mammals by molecules</source>
        <translation>哺乳动物分子树</translation>
    </message>
    <message>
        <source>Bacteria: a horizontal gene transfer</source>
        <translation>细菌：一次水平基因转移</translation>
    </message>
    <message>
        <source>Species tree</source>
        <translation>物种树</translation>
    </message>
    <message>
        <source>Gene tree</source>
        <translation>基因树</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>上一处</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一处</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>导出…</translation>
    </message>
    <message>
        <source>No step is needed.</source>
        <translation>不需要任何步骤。</translation>
    </message>
    <message>
        <source>Searching for a short plan…</source>
        <translation>正在搜索较短的方案…</translation>
    </message>
    <message>
        <source>Search harder</source>
        <translation>深入搜索</translation>
    </message>
    <message>
        <source>Left name</source>
        <translation>左树名称</translation>
    </message>
    <message>
        <source>Right name</source>
        <translation>右树名称</translation>
    </message>
    <message>
        <source>Likely matches</source>
        <translation>可能的匹配</translation>
    </message>
    <message>
        <source>Match names</source>
        <translation>匹配名称</translation>
    </message>
    <message>
        <source>The right tree takes the left name</source>
        <translation>右树改用左树中的名称</translation>
    </message>
    <message>
        <source>Likely matches. None is used until you accept it.</source>
        <translation>可能的匹配。接受后才会生效。</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>接受</translation>
    </message>
    <message>
        <source>Accept all</source>
        <translation>全部接受</translation>
    </message>
    <message>
        <source>Both trees have the same names.</source>
        <translation>两棵树的名称完全相同。</translation>
    </message>
    <message>
        <source>Show them in grey in the trees</source>
        <translation>在树中以灰色显示</translation>
    </message>
    <message>
        <source>Rename from a table…</source>
        <translation>按表格重命名…</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>Another tree of the same file…</source>
        <translation>同一文件中的另一棵树…</translation>
    </message>
    <message>
        <source>Left tree</source>
        <translation>左树</translation>
    </message>
    <message>
        <source>Right tree</source>
        <translation>右树</translation>
    </message>
    <message>
        <source>Drop a file here, or paste a tree</source>
        <translation>将文件拖放到此处，或粘贴一棵树</translation>
    </message>
    <message>
        <source>%1
Leaves: %2</source>
        <translation>%1
叶节点数：%2</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近打开</translation>
    </message>
    <message>
        <source>What you open will be listed here.</source>
        <translation>打开过的文件将列在此处。</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>试用示例</translation>
    </message>
    <message>
        <source>How do two trees differ?</source>
        <translation>两棵树有何不同？</translation>
    </message>
    <message>
        <source>%1, after step %2</source>
        <translation>%1，第 %2 步之后</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of %3</source>
        <translation>第 %1 至 %2 行，共 %3 行</translation>
    </message>
    <message>
        <source>For the steps, the left tree&apos;s lengths are multiplied by %1 and the right tree&apos;s by %2.</source>
        <translation>在各步骤中，左树的枝长乘以 %1，右树的枝长乘以 %2。</translation>
    </message>
    <message>
        <source>Name left out</source>
        <translation>略去的名称</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Edges are cut off at the sides of the trees.</source>
        <translation>分支在树的两侧被截断。</translation>
    </message>
    <message>
        <source>Str&amp;etch edges</source>
        <translation>拉伸分支(&amp;E)</translation>
    </message>
    <message>
        <source>S&amp;hrink edges</source>
        <translation>缩短分支(&amp;H)</translation>
    </message>
    <message>
        <source>Resume unfinished work</source>
        <translation>继续未完成的计算</translation>
    </message>
    <message>
        <source>The comparison did not finish.</source>
        <translation>比较未完成。</translation>
    </message>
    <message>
        <source>The search did not finish.</source>
        <translation>搜索未完成。</translation>
    </message>
    <message>
        <source>Moves without room for their arrow or number: %1.</source>
        <translation>没有位置显示箭头或编号的移动：%1 个。</translation>
    </message>
    <message>
        <source>Supports without room are left out: %1 on shared edges, %2 on differing ones.</source>
        <translation>已略去放不下的支持率：共有分支 %1 个，差异分支 %2 个。</translation>
    </message>
    <message>
        <source>Supports are left out at this size.</source>
        <translation>此尺寸下不显示支持率。</translation>
    </message>
    <message>
        <source>fewest moves: %1</source>
        <translation>最少移动：%1 次</translation>
    </message>
    <message>
        <source>fewest moves: at most %1, at least %2</source>
        <translation>最少移动：至多 %1 次，至少 %2 次</translation>
    </message>
    <message>
        <source>%1 (%2 if the shared edges stay)</source>
        <translation>%1（若保留共有分支则为 %2）</translation>
    </message>
    <message>
        <source>The kind of plan</source>
        <translation>方案类型</translation>
    </message>
    <message>
        <source>move %1 of %2</source>
        <translation>第 %1 次移动，共 %2 次</translation>
    </message>
    <message>
        <source>left %1%, right %2%</source>
        <translation>左 %1%，右 %2%</translation>
    </message>
    <message>
        <source>Type a name to add it</source>
        <translation>输入名称以添加</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>定根</translation>
    </message>
    <message>
        <source>M&amp;easures…</source>
        <translation>度量(&amp;E)…</translation>
    </message>
    <message>
        <source>Quartets, information and the taxa that agree: distances that one stray taxon cannot saturate</source>
        <translation>四分体、信息和一致的分类单元：不会被单个游离分类单元推到极限的距离</translation>
    </message>
    <message>
        <source>Supports and rea&amp;ding…</source>
        <translation>支持率与读取(&amp;D)…</translation>
    </message>
    <message>
        <source>For each tree: its threshold, which labels are its supports, their scale, and the code page</source>
        <translation>每棵树的阈值、哪些标签是支持率、其满值，以及代码页</translation>
    </message>
    <message>
        <source>Plain Newick, for any program</source>
        <translation>纯 Newick，适用于任何程序</translation>
    </message>
    <message>
        <source>Newick with annotations</source>
        <translation>带注解的 Newick</translation>
    </message>
    <message>
        <source>NEXUS with annotations</source>
        <translation>带注解的 NEXUS</translation>
    </message>
    <message>
        <source>&amp;Shortest routes (STT)</source>
        <translation>最短路径 (STT)(&amp;S)</translation>
    </message>
    <message>
        <source>Fewest &amp;moves (SPR)</source>
        <translation>最少移动 (SPR)(&amp;M)</translation>
    </message>
    <message>
        <source>The fewest subtrees that must move, however far</source>
        <translation>必须移动的最少子树数，不论远近</translation>
    </message>
    <message>
        <source>All moves in one pict&amp;ure</source>
        <translation>在一张图中显示所有移动(&amp;U)</translation>
    </message>
    <message>
        <source>All moves in one picture</source>
        <translation>在一张图中显示所有移动</translation>
    </message>
    <message>
        <source>On the left tree, an arrow from where each clade is to where it goes</source>
        <translation>在左树上，从每个支系所在处画箭头指向其去处</translation>
    </message>
    <message>
        <source>Nothing moves: the trees differ only in resolution.</source>
        <translation>无需移动：两棵树仅在解析程度上不同。</translation>
    </message>
    <message>
        <source>As arrows</source>
        <translation>箭头</translation>
    </message>
    <message>
        <source>Left copy</source>
        <translation>左侧副本</translation>
    </message>
    <message>
        <source>Right copy</source>
        <translation>右侧副本</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Names left out</source>
        <translation>略去的名称</translation>
    </message>
    <message>
        <source>Select a left and a right name to make them one taxon</source>
        <translation>选择左右各一个名称，将其视为同一分类单元</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>配对</translation>
    </message>
    <message>
        <source>Newick, NEXUS, PhyloXML, NeXML and more, just as your program wrote it</source>
        <translation>Newick、NEXUS、PhyloXML、NeXML 等，保持程序输出的原样即可</translation>
    </message>
    <message>
        <source>rooted trees</source>
        <translation>有根树</translation>
    </message>
    <message>
        <source>unrooted trees</source>
        <translation>无根树</translation>
    </message>
    <message>
        <source>For a methods section: %1</source>
        <translation>可用于方法部分：%1</translation>
    </message>
    <message>
        <source>The groups that both trees have</source>
        <translation>两棵树共有的类群</translation>
    </message>
    <message>
        <source>Group (taxa)</source>
        <translation>类群（分类单元数）</translation>
    </message>
    <message>
        <source>%1 taxa</source>
        <translation>%1 个分类单元</translation>
    </message>
    <message>
        <source>Export rep&amp;ort…</source>
        <translation>导出报告(&amp;O)…</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>导出报告</translation>
    </message>
    <message>
        <source>report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>Rename group</source>
        <translation>重命名类群</translation>
    </message>
    <message>
        <source>Its name in pictures, sentences and tables (empty for the usual one):</source>
        <translation>它在图、句子和表格中的名称（留空则使用默认名称）：</translation>
    </message>
    <message>
        <source>Show o&amp;nly this clade</source>
        <translation>仅显示此支系(&amp;N)</translation>
    </message>
    <message>
        <source>Rena&amp;me group…</source>
        <translation>重命名类群(&amp;M)…</translation>
    </message>
    <message>
        <source>E&amp;very taxon</source>
        <translation>每个分类单元(&amp;V)</translation>
    </message>
    <message>
        <source>The whole trees, in place of a backbone of named groups</source>
        <translation>显示完整的树，而非由命名类群构成的主干</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>返回(&amp;B)</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>None matches.</source>
        <translation>没有匹配项。</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>No step is needed among the groups in the picture.</source>
        <translation>图中各类群之间无需任何步骤。</translation>
    </message>
    <message>
        <source>These are the steps among the groups in the picture.</source>
        <translation>这些是图中各类群之间的步骤。</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 个文件</translation>
    </message>
    <message>
        <source>%1% consensus of %2 trees of %3</source>
        <translation>%3 中 %2 棵树的 %1% 合意树</translation>
    </message>
    <message>
        <source>Edges without room for their counts: %1.</source>
        <translation>没有位置显示计数的分支：%1。</translation>
    </message>
    <message>
        <source>Only the supports of differing edges are shown.</source>
        <translation>仅显示不同的分支的支持率。</translation>
    </message>
    <message>
        <source>Counts are left out at this size.</source>
        <translation>在此尺寸下不显示计数。</translation>
    </message>
    <message>
        <source>Among the links of one leaf</source>
        <translation>同一片叶的关联之间</translation>
    </message>
    <message>
        <source>Without a link</source>
        <translation>没有关联</translation>
    </message>
    <message>
        <source>%1 (strip %2)</source>
        <translation>%1（色带 %2）</translation>
    </message>
    <message>
        <source>Of %1 trees</source>
        <translation>共 %1 棵树</translation>
    </message>
    <message>
        <source>Numbers are the percentage that agree, of those with the taxa to decide</source>
        <translation>数字为一致的树在可作判断的树中所占的百分比</translation>
    </message>
    <message>
        <source>Agree</source>
        <translation>一致</translation>
    </message>
    <message>
        <source>Commoner alternative</source>
        <translation>较常见的替代拓扑</translation>
    </message>
    <message>
        <source>Other alternative</source>
        <translation>另一种替代拓扑</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>其他</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translation>无法判断</translation>
    </message>
    <message>
        <source>%1 others</source>
        <translation>其他 %1 种</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>无取值</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>树</translation>
    </message>
    <message>
        <source>RF distance to %1, in percent, on their common taxa</source>
        <translation>到 %1 的 RF 距离（百分比，基于共有分类单元）</translation>
    </message>
    <message>
        <source>RF distance to %1</source>
        <translation>到 %1 的 RF 距离</translation>
    </message>
    <message>
        <source>The burn-in is grey.</source>
        <translation>老化样本为灰色。</translation>
    </message>
    <message>
        <source>Trees that cannot be compared: %1.</source>
        <translation>无法比较的树：%1。</translation>
    </message>
    <message>
        <source>Axis %1 (%2% of the variation)</source>
        <translation>轴 %1（解释 %2% 的变异）</translation>
    </message>
    <message>
        <source>Classical scaling of normalised RF distances, each pair on its common taxa.</source>
        <translation>标准化 RF 距离的经典多维标度，每对树基于其共有分类单元。</translation>
    </message>
    <message>
        <source>Classical scaling of RF distances.</source>
        <translation>RF 距离的经典多维标度。</translation>
    </message>
    <message>
        <source>Early trees are yellow, late ones violet.</source>
        <translation>靠前的树为黄色，靠后的为紫色。</translation>
    </message>
    <message>
        <source>Shown: an even sample of %1 of the %2 trees, without any that cannot be compared.</source>
        <translation>显示的是从 %2 棵树中等距抽取的 %1 棵，不含无法比较的树。</translation>
    </message>
    <message>
        <source>Reading the set…</source>
        <translation>正在读取树集…</translation>
    </message>
    <message>
        <source>Double-click to change the title</source>
        <translation>双击可修改标题</translation>
    </message>
    <message>
        <source>Colour by: %1</source>
        <translation>着色依据：%1</translation>
    </message>
    <message>
        <source>Traits</source>
        <translation>性状</translation>
    </message>
    <message>
        <source>Link by species</source>
        <translation>按物种关联</translation>
    </message>
    <message>
        <source>Match by names</source>
        <translation>按名称匹配</translation>
    </message>
    <message>
        <source>Link hosts to parasites, or genes to species, below. Names that are only spelled differently can be matched in the Taxa panel.</source>
        <translation>可在下方把宿主与寄生物、或基因与物种关联起来。仅拼写不同的名称可在“分类单元”面板中匹配。</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>类群</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>一致性</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Click a value to choose its colour.</source>
        <translation>单击一个取值以选择其颜色。</translation>
    </message>
    <message>
        <source>Shaded clades</source>
        <translation>加底色的支系</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>名称：%1</translation>
    </message>
    <message>
        <source>By their &amp;names</source>
        <translation>按名称(&amp;N)</translation>
    </message>
    <message>
        <source>Link &amp;all copies of each name</source>
        <translation>关联每个名称的所有拷贝(&amp;A)</translation>
    </message>
    <message>
        <source>For gene families: every leaf goes with all that have its name</source>
        <translation>用于基因家族：每片叶对应所有同名的叶</translation>
    </message>
    <message>
        <source>Link by &amp;species, taken from</source>
        <translation>按物种关联，物种取自(&amp;S)</translation>
    </message>
    <message>
        <source>Link by a &amp;table…</source>
        <translation>按表格关联(&amp;T)…</translation>
    </message>
    <message>
        <source>Each row has a left and a right name, such as a host and its parasite</source>
        <translation>每行有一个左树名称和一个右树名称，如宿主及其寄生物</translation>
    </message>
    <message>
        <source>&amp;Concordance</source>
        <translation>一致性(&amp;C)</translation>
    </message>
    <message>
        <source>For each edge of one tree, how many trees of the set agree</source>
        <translation>对一棵树的每条分支，统计树集中有多少棵树与之一致</translation>
    </message>
    <message>
        <source>Ne&amp;xt tree of the set</source>
        <translation>树集中的下一棵树(&amp;X)</translation>
    </message>
    <message>
        <source>Pre&amp;vious tree of the set</source>
        <translation>树集中的上一棵树(&amp;V)</translation>
    </message>
    <message>
        <source>Lin&amp;k leaves</source>
        <translation>关联叶(&amp;K)</translation>
    </message>
    <message>
        <source>Open &amp;folder of trees…</source>
        <translation>打开树文件夹(&amp;F)…</translation>
    </message>
    <message>
        <source>Open tra&amp;its…</source>
        <translation>打开性状(&amp;I)…</translation>
    </message>
    <message>
        <source>Tree with its c&amp;oncordance…</source>
        <translation>带一致性的树(&amp;O)…</translation>
    </message>
    <message>
        <source>concordance</source>
        <translation>一致性</translation>
    </message>
    <message>
        <source>&amp;Groups…</source>
        <translation>类群(&amp;G)…</translation>
    </message>
    <message>
        <source>groups</source>
        <translation>类群</translation>
    </message>
    <message>
        <source>&amp;Concordance…</source>
        <translation>一致性(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>着色依据(&amp;C)</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>&amp;Strips</source>
        <translation>色带(&amp;S)</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>色带</translation>
    </message>
    <message>
        <source>&amp;Label by</source>
        <translation>标签依据(&amp;L)</translation>
    </message>
    <message>
        <source>The names in the files</source>
        <translation>文件中的名称</translation>
    </message>
    <message>
        <source>&amp;Fold by</source>
        <translation>折叠依据(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit colours…</source>
        <translation>编辑颜色(&amp;E)…</translation>
    </message>
    <message>
        <source>Open a table of &amp;traits…</source>
        <translation>打开性状表(&amp;T)…</translation>
    </message>
    <message>
        <source>&amp;Remove the traits</source>
        <translation>移除性状(&amp;R)</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>The title of this tree (empty for the name of its file):</source>
        <translation>这棵树的标题（留空则用文件名）：</translation>
    </message>
    <message>
        <source>S&amp;hade and label…</source>
        <translation>加底色和标签(&amp;H)…</translation>
    </message>
    <message>
        <source>Shade clade</source>
        <translation>为支系加底色</translation>
    </message>
    <message>
        <source>The label of these taxa in both trees (empty for none):</source>
        <translation>这些分类单元在两棵树中的标签（可留空）：</translation>
    </message>
    <message>
        <source>Remo&amp;ve all shading</source>
        <translation>移除所有底色(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Title…</source>
        <translation>标题(&amp;T)…</translation>
    </message>
    <message>
        <source>C&amp;oncordance as numbers</source>
        <translation>以数字显示一致性(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>缩放(&amp;Z)</translation>
    </message>
    <message>
        <source>T&amp;raits</source>
        <translation>性状(&amp;R)</translation>
    </message>
    <message>
        <source>Viruses, with traits: a reassortment</source>
        <translation>病毒（带性状）：一次重配</translation>
    </message>
    <message>
        <source>Segment 1</source>
        <translation>节段 1</translation>
    </message>
    <message>
        <source>Segment 2</source>
        <translation>节段 2</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>分支</translation>
    </message>
    <message>
        <source>Edges with most conflict</source>
        <translation>冲突最多的分支</translation>
    </message>
    <message>
        <source>Taxon</source>
        <translation>分类单元</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>占比（%）</translation>
    </message>
    <message>
        <source>Taxa behind the conflict</source>
        <translation>造成冲突的分类单元</translation>
    </message>
    <message>
        <source>The trees are too large and too different for this.</source>
        <translation>这些树太大且差异太多，无法计算此项。</translation>
    </message>
    <message>
        <source>Each conflict is shared among the fewest taxa whose removal would end it.</source>
        <translation>每处冲突由移除后即可消除它的最少分类单元均摊。</translation>
    </message>
    <message>
        <source>From an even sample of %1 trees.</source>
        <translation>基于等距抽取的 %1 棵树。</translation>
    </message>
    <message>
        <source>List</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>No two taxa have the same value.</source>
        <translation>没有两个分类单元取值相同。</translation>
    </message>
    <message>
        <source>The root does not count.</source>
        <translation>不考虑根的位置。</translation>
    </message>
    <message>
        <source>Play in tree</source>
        <translation>播放于树</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>1 tree</source>
        <translation>1 棵树</translation>
    </message>
    <message>
        <source>%1 trees</source>
        <translation>%1 棵树</translation>
    </message>
    <message>
        <source>This edge on the left, and its rival on the right. Click to play the move.</source>
        <translation>左为这条分支，右为与之竞争的分支。单击可播放该移动。</translation>
    </message>
    <message>
        <source>Rivals</source>
        <translation>竞争分支</translation>
    </message>
    <message>
        <source>Back to the list of edges</source>
        <translation>返回分支的列表</translation>
    </message>
    <message>
        <source>All edges</source>
        <translation>所有分支</translation>
    </message>
    <message>
        <source>trees for it: %1, against it: %2</source>
        <translation>支持的树：%1，反对的树：%2</translation>
    </message>
    <message>
        <source>%1 (left) and %2 (right)</source>
        <translation>%1（左）与 %2（右）</translation>
    </message>
    <message>
        <source>Further warnings: %1.</source>
        <translation>其他警告：%1。</translation>
    </message>
    <message>
        <source>It counts as supported from %1 on the left and %2 on the right.</source>
        <translation>左树达到%1 且右树达到%2 时，视为获得支持。</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1。</translation>
    </message>
    <message>
        <source>Further strays, not listed: %1.</source>
        <translation>其他未列出的游离分类单元：%1。</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>This group</source>
        <translation>该类群</translation>
    </message>
    <message>
        <source>is closer, on the left, to</source>
        <translation>在左树中更接近</translation>
    </message>
    <message>
        <source>with</source>
        <translation>支持率</translation>
    </message>
    <message>
        <source>and on the right to</source>
        <translation>在右树中更接近</translation>
    </message>
    <message>
        <source>With less support</source>
        <translation>支持较弱</translation>
    </message>
    <message>
        <source>Findings not listed: %1, of which %2 are supported in both trees.</source>
        <translation>未列出的发现：%1，其中 %2 项同时获两棵树支持。</translation>
    </message>
    <message>
        <source>Findings not listed: %1.</source>
        <translation>未列出的发现：%1。</translation>
    </message>
    <message>
        <source>The findings as pictures</source>
        <translation>各项发现的图示</translation>
    </message>
    <message>
        <source>The first %1 findings as pictures</source>
        <translation>前 %1 项发现的图示</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>The members of the groups in the table</source>
        <translation>表中各类群的成员</translation>
    </message>
    <message>
        <source>A group keeps the name of a taxon if no more than one in twenty is missing or foreign.</source>
        <translation>缺失或外来成员不超过二十分之一时，类群仍沿用该分类单元的名称。</translation>
    </message>
    <message>
        <source>Only strong branches have their supports shown (%1).</source>
        <translation>仅显示强支持分支的支持率（%1）。</translation>
    </message>
    <message>
        <source>Only weak branches have their supports shown (%1).</source>
        <translation>仅显示弱支持分支的支持率（%1）。</translation>
    </message>
    <message>
        <source>Weak: below %1</source>
        <translation>弱：低于%1</translation>
    </message>
    <message>
        <source>Conflict inside</source>
        <translation>内部有冲突</translation>
    </message>
    <message>
        <source>Regions of conflict inside</source>
        <translation>内部冲突区域数</translation>
    </message>
    <message>
        <source>No clade in this tree</source>
        <translation>在此树中不是支系</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>%1 groups</source>
        <translation>%1 个类群</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>whole trees: %1</source>
        <translation>整棵树：%1</translation>
    </message>
    <message>
        <source>RF %1</source>
        <translation>RF %1</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>%1 个未计入</translation>
    </message>
    <message>
        <source>after renaming</source>
        <translation>已重命名</translation>
    </message>
    <message>
        <source>&amp;Findings…</source>
        <translation>发现(&amp;F)…</translation>
    </message>
    <message>
        <source>findings</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>A short PDF: the first findings with their pictures, and the backbone</source>
        <translation>简短的 PDF：前几项发现及其图示，以及主干</translation>
    </message>
    <message>
        <source>Set these taxa asi&amp;de</source>
        <translation>搁置这些分类单元(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Whole region</source>
        <translation>整个区域(&amp;W)</translation>
    </message>
    <message>
        <source>This finding among all the conflict that it is tangled with</source>
        <translation>在与之交织的全部冲突中查看此发现</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>发现</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>No conflict among these groups.</source>
        <translation>这些类群之间没有冲突。</translation>
    </message>
    <message>
        <source>No conflict.</source>
        <translation>没有冲突。</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>搁置</translation>
    </message>
    <message>
        <source>Remove it from both trees. Undo brings it back.</source>
        <translation>将其从两棵树中移除。撤销可将其恢复。</translation>
    </message>
    <message>
        <source>Set all %1 aside</source>
        <translation>搁置全部 %1 个</translation>
    </message>
    <message>
        <source>Set one aside</source>
        <translation>搁置其中一个</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1 个</translation>
    </message>
    <message>
        <source>On an outgroup…</source>
        <translation>用外类群…</translation>
    </message>
    <message>
        <source>At the midpoint</source>
        <translation>在中点</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>更改…</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1（假定）</translation>
    </message>
    <message>
        <source>Among groups</source>
        <translation>类群之间</translation>
    </message>
    <message>
        <source>Which phyla, families or other groups are placed differently</source>
        <translation>哪些门、科或其他类群的位置不同</translation>
    </message>
    <message>
        <source>&amp;Next finding</source>
        <translation>下一项发现(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Previous finding</source>
        <translation>上一项发现(&amp;P)</translation>
    </message>
    <message>
        <source>The trees were compared as %1 on their %2 common taxa with Regraft %3.</source>
        <translation>使用 Regraft %3，在 %2 个共同分类单元上将两棵树作为%1进行比较。</translation>
    </message>
    <message>
        <source>The trees were compared as %1 on %2 links between their leaves with Regraft %3.</source>
        <translation>使用 Regraft %3，在叶之间的 %2 个关联上将两棵树作为%1进行比较。</translation>
    </message>
    <message>
        <source>The left tree&apos;s supports were taken from: %1.</source>
        <translation>左树的支持率取自：%1。</translation>
    </message>
    <message>
        <source>The right tree&apos;s supports were taken from: %1.</source>
        <translation>右树的支持率取自：%1。</translation>
    </message>
    <message>
        <source>Where a branch has several supports, number %1 was used.</source>
        <translation>枝有多个支持率时，使用第 %1 个。</translation>
    </message>
    <message>
        <source>Their Robinson-Foulds distance is %1 (%2%).</source>
        <translation>其 Robinson-Foulds 距离为 %1（%2%）。</translation>
    </message>
    <message>
        <source>Their Robinson-Foulds distance is %1 (%2%), of which %3 comes from branches that only part the links of one leaf.</source>
        <translation>其 Robinson-Foulds 距离为 %1（%2%），其中 %3 来自仅分隔同一叶各关联的枝。</translation>
    </message>
    <message>
        <source>Each finding rests on two conflicting branches, one of each tree, and gives their supports.</source>
        <translation>每项发现基于两棵树中各一条相互冲突的枝，并给出其支持率。</translation>
    </message>
    <message>
        <source>The one tree left of %1</source>
        <translation>%1 中仅剩的一棵树</translation>
    </message>
    <message>
        <source>Of a leaf with many links, only some are drawn.</source>
        <translation>关联很多的叶只画出其中一部分。</translation>
    </message>
    <message>
        <source>Of 1 tree</source>
        <translation>共 1 棵树</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1（%2）</translation>
    </message>
    <message>
        <source>The yellow band marks %1.</source>
        <translation>黄色条带标出 %1。</translation>
    </message>
    <message>
        <source>Highlighted names are those that were searched for or chosen.</source>
        <translation>高亮的名称是搜索到或选中的名称。</translation>
    </message>
    <message>
        <source>RF %1 (%2 within one leaf&apos;s links)</source>
        <translation>RF %1（%2 在同一叶的关联之间）</translation>
    </message>
    <message>
        <source>Match by</source>
        <translation>匹配依据</translation>
    </message>
    <message>
        <source>Column with the leaves&apos; names</source>
        <translation>叶名所在的列</translation>
    </message>
    <message>
        <source>The table has a header</source>
        <translation>表格有表头</translation>
    </message>
    <message>
        <source>Split lineages into ranks</source>
        <translation>将分类谱系拆分为各阶元</translation>
    </message>
    <message>
        <source>Use the table&apos;s own colours</source>
        <translation>使用表格自带的颜色</translation>
    </message>
    <message>
        <source>Match names that differ only in punctuation</source>
        <translation>匹配仅标点不同的名称</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>叶</translation>
    </message>
    <message>
        <source>Name in the table</source>
        <translation>表中的名称</translation>
    </message>
    <message>
        <source>Match the selected pairs too; a click leaves one out</source>
        <translation>同时匹配选中的配对；单击可排除一项</translation>
    </message>
    <message>
        <source>By a &amp;part of their names, or a column</source>
        <translation>按名称的一部分或某一列(&amp;P)</translation>
    </message>
    <message>
        <source>Ignore the trees&apos; &amp;weights</source>
        <translation>忽略树的权重(&amp;W)</translation>
    </message>
    <message>
        <source>For the trait that folds the trees, or else colours them</source>
        <translation>针对用于折叠（否则为着色）的性状</translation>
    </message>
    <message>
        <source>Its &amp;numbers are categories</source>
        <translation>其数字是类别(&amp;N)</translation>
    </message>
    <message>
        <source>Its “NA” and the like are &amp;values</source>
        <translation>其“NA”等是取值(&amp;V)</translation>
    </message>
    <message>
        <source>CSV, TSV, .xlsx or iTOL, with the names of the taxa in any column</source>
        <translation>CSV、TSV、.xlsx 或 iTOL，分类单元名称可在任意一列</translation>
    </message>
    <message>
        <source>Read the table &amp;otherwise…</source>
        <translation>以其他方式读取表格(&amp;O)…</translation>
    </message>
    <message>
        <source>Concordance as pies an&amp;d numbers</source>
        <translation>以饼图和数字显示一致性(&amp;D)</translation>
    </message>
    <message>
        <source>%1: the largest clade of only these holds %2 of %3 on the left, and %4 on the right.</source>
        <translation>%1：仅含这些分类单元的最大分支在左树含 %3 个中的 %2 个，在右树含 %4 个。</translation>
    </message>
    <message>
        <source>A tree can have several of these rivals.</source>
        <translation>一棵树可以含有其中多个竞争分支。</translation>
    </message>
    <message>
        <source>Trees with only rarer ones: %1.</source>
        <translation>只含更少见竞争分支的树：%1。</translation>
    </message>
    <message>
        <source>Taxa without a known value are passed over: %1.</source>
        <translation>已跳过没有已知取值的分类单元：%1。</translation>
    </message>
    <message>
        <source>Groups by %3 that are monophyletic in one tree only: %1 of %2, listed first. Percentages are of the largest part.</source>
        <translation>按 %3 划分、仅在一棵树中为单系的组：%2 个中的 %1 个，列在最前。百分比指最大的部分。</translation>
    </message>
</context>
<context>
    <name>ReadingDialog</name>
    <message>
        <source>Supports and reading</source>
        <translation>支持率与读取</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>支持率</translation>
    </message>
    <message>
        <source>Choose support</source>
        <translation>选择支持率</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>按读取结果</translation>
    </message>
    <message>
        <source>As read: %1</source>
        <translation>按读取结果：%1</translation>
    </message>
    <message>
        <source>%1: %2 to %3</source>
        <translation>%1：%2 至 %3</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Full support is</source>
        <translation>满支持率为</translation>
    </message>
    <message>
        <source>Scale of supports</source>
        <translation>支持率的满值</translation>
    </message>
    <message>
        <source>No supports are in use.</source>
        <translation>未使用支持率。</translation>
    </message>
    <message>
        <source>Collapse below</source>
        <translation>收缩低于</translation>
    </message>
    <message>
        <source>Collapse weak left edges</source>
        <translation>收缩左树的弱分支</translation>
    </message>
    <message>
        <source>Collapse weak right edges</source>
        <translation>收缩右树的弱分支</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>注解</translation>
    </message>
    <message>
        <source>Parts of the names</source>
        <translation>名称的一部分</translation>
    </message>
    <message>
        <source>Changing this reads the file again</source>
        <translation>更改此项会重新读取文件</translation>
    </message>
    <message>
        <source>{…}, #1 and $1 are</source>
        <translation>{…}、#1 和 $1 是</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>代码页</translation>
    </message>
    <message>
        <source>another kind</source>
        <translation>其他类型</translation>
    </message>
    <message>
        <source>Their kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Strong from</source>
        <translation>强支持起点</translation>
    </message>
    <message>
        <source>Kind of supports</source>
        <translation>支持率类型</translation>
    </message>
    <message>
        <source>Strong support</source>
        <translation>强支持</translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash: %1 cannot be written to.</source>
        <translation>未保存的工作在崩溃后将无法恢复：无法写入 %1。</translation>
    </message>
</context>
<context>
    <name>SearchBox</name>
    <message>
        <source>Find a taxon or clade</source>
        <translation>查找分类单元或支系</translation>
    </message>
    <message>
        <source>Not among the common names</source>
        <translation>两棵树的共有名称中没有此名称</translation>
    </message>
</context>
<context>
    <name>Selection</name>
    <message>
        <source>Fold clade</source>
        <translation>折叠支系</translation>
    </message>
    <message>
        <source>Unfold clade</source>
        <translation>展开支系</translation>
    </message>
</context>
<context>
    <name>StyleForm</name>
    <message>
        <source>One column</source>
        <translation>单栏</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>双栏</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>Journal size</source>
        <translation>期刊尺寸</translation>
    </message>
</context>
<context>
    <name>TreeEdits</name>
    <message>
        <source>Reroot</source>
        <translation>重新定根</translation>
    </message>
    <message>
        <source>Root on outgroup</source>
        <translation>以外类群定根</translation>
    </message>
    <message>
        <source>Root at the midpoint</source>
        <translation>中点定根</translation>
    </message>
    <message>
        <source>Root like the other tree</source>
        <translation>按另一棵树定根</translation>
    </message>
    <message>
        <source>The trees now compare rooted.</source>
        <translation>现在按有根树比较。</translation>
    </message>
    <message>
        <source>The trees still compare unrooted, so the root changes only the picture.</source>
        <translation>仍按无根树比较，因此根只影响图形。</translation>
    </message>
    <message>
        <source>Keep only the taxa that agree</source>
        <translation>仅保留一致的分类单元</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>搁置</translation>
    </message>
</context>
<context>
    <name>TreePicker</name>
    <message>
        <source>Trees in the file</source>
        <translation>文件中的树</translation>
    </message>
    <message>
        <source>Trees in %1</source>
        <translation>%1 中的树</translation>
    </message>
    <message>
        <source>Show on the left</source>
        <translation>显示在左侧</translation>
    </message>
    <message>
        <source>Show on the right</source>
        <translation>显示在右侧</translation>
    </message>
    <message>
        <source>Distances to %1</source>
        <translation>与 %1 的距离</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>树</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Common taxa</source>
        <translation>共有分类单元</translation>
    </message>
    <message>
        <source>RF</source>
        <translation>RF</translation>
    </message>
    <message>
        <source>RF (%)</source>
        <translation>RF (%)</translation>
    </message>
    <message>
        <source>Along the file</source>
        <translation>沿文件顺序</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>分布图</translation>
    </message>
    <message>
        <source>List</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>Burn-in</source>
        <translation>老化样本</translation>
    </message>
    <message>
        <source>The first trees of each file take no part in the map, the consensus or the concordance</source>
        <translation>每个文件开头的这些树不参与分布图、合意树和一致性统计</translation>
    </message>
    <message>
        <source>It has the edges of more than half of the trees, and of at least this share</source>
        <translation>保留出现在半数以上且不低于此比例的树中的分支</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>This plot…</source>
        <translation>此图…</translation>
    </message>
    <message>
        <source>All pairwise distances…</source>
        <translation>所有两两距离…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>导出此图</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>图</translation>
    </message>
    <message>
        <source>distances</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Majority</source>
        <translation>多数</translation>
    </message>
    <message>
        <source>Consensus on the left</source>
        <translation>共识树放在左侧</translation>
    </message>
    <message>
        <source>Consensus on the right</source>
        <translation>共识树放在右侧</translation>
    </message>
    <message>
        <source>Most central tree</source>
        <translation>最居中的树</translation>
    </message>
    <message>
        <source>Shows the tree that is nearest to the others. Unlike a consensus, this needs no taxa that all trees have.</source>
        <translation>显示与其他树最接近的树。与共识树不同，这不需要所有树共有的分类单元。</translation>
    </message>
</context>
</TS>
