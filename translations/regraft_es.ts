<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>Canvas</name>
    <message>
        <source>The trees</source>
        <translation>Los árboles</translation>
    </message>
</context>
<context>
    <name>Desktop</name>
    <message>
        <source>Regraft ended unexpectedly. Your unsaved work from %1 was kept.</source>
        <translation>Regraft se cerró inesperadamente. Se conservó su trabajo sin guardar del %1.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Descartarlo</translation>
    </message>
</context>
<context>
    <name>DifferenceStrip</name>
    <message>
        <source>Where the differences lie</source>
        <translation>Dónde están las diferencias</translation>
    </message>
    <message>
        <source>Where the differences lie in each tree. Drag to move the view.</source>
        <translation>Dónde están las diferencias en cada árbol. Arrastre para mover la vista.</translation>
    </message>
</context>
<context>
    <name>ExportDialog</name>
    <message>
        <source>Export figure</source>
        <translation>Exportar figura</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>The two trees</source>
        <translation>Los dos árboles</translation>
    </message>
    <message>
        <source>Storyboard</source>
        <translation>Secuencia de viñetas</translation>
    </message>
    <message>
        <source>Animation</source>
        <translation>Animación</translation>
    </message>
    <message>
        <source>0 is the comparison itself. A storyboard takes a list such as 0, 2-5.</source>
        <translation>0 es la propia comparación. Una secuencia de viñetas admite una lista como 0, 2-5.</translation>
    </message>
    <message>
        <source>Whole trees</source>
        <translation>Árboles completos</translation>
    </message>
    <message>
        <source>Visible part</source>
        <translation>Parte visible</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenido</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Parte</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Guardar…</translation>
    </message>
    <message>
        <source>Copy to clipboard</source>
        <translation>Copiar al portapapeles</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Copiada.</translation>
    </message>
    <message>
        <source>Type one step from 0 to %1.</source>
        <translation>Escriba un solo paso, de 0 a %1.</translation>
    </message>
    <message>
        <source>Type steps from 0 to %1, such as 0, 2-5.</source>
        <translation>Escriba pasos de 0 a %1, como 0, 2-5.</translation>
    </message>
    <message>
        <source>%1 × %2 mm</source>
        <translation>%1 × %2 mm</translation>
    </message>
    <message>
        <source>figure</source>
        <translation>figura</translation>
    </message>
    <message>
        <source>Figure style</source>
        <translation>Estilo de la figura</translation>
    </message>
    <message>
        <source>%1: taller than a page. To fit one, set the height or export a part.</source>
        <translation>%1: más alta que una página. Para que quepa, fije la altura o exporte una parte.</translation>
    </message>
    <message>
        <source>All moves in one picture</source>
        <translation>Todos los movimientos en una imagen</translation>
    </message>
    <message>
        <source>The tree</source>
        <translation>El árbol</translation>
    </message>
    <message>
        <source>%1 a page; the first is shown.</source>
        <translation>%1 por página; se muestra la primera.</translation>
    </message>
    <message>
        <source>A region of conflict always has its supports</source>
        <translation>Una región de conflicto siempre lleva sus soportes</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Rename from table</source>
        <translation>Renombrar con tabla</translation>
    </message>
    <message>
        <source>%1 was not applied: %2</source>
        <translation>No se aplicó %1: %2</translation>
    </message>
    <message>
        <source>Rename anyway</source>
        <translation>Renombrar de todos modos</translation>
    </message>
    <message>
        <source>Open traits</source>
        <translation>Abrir rasgos</translation>
    </message>
    <message>
        <source>Link by a table</source>
        <translation>Vincular por una tabla</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Show the most central tree</source>
        <translation>Mostrar el árbol más central</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Tree</source>
        <translation>Á&amp;rbol</translation>
    </message>
    <message>
        <source>&amp;Compare</source>
        <translation>&amp;Comparar</translation>
    </message>
    <message>
        <source>&amp;Plan</source>
        <translation>&amp;Plan</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 y %2</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Regraft manual</source>
        <translation>Manual de Regraft</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Índice</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
</context>
<context>
    <name>MeasuresDialog</name>
    <message>
        <source>%1 bits</source>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>%1 taxa</source>
        <translation>%1 taxones</translation>
    </message>
    <message>
        <source>Keep only the taxa that agree</source>
        <translation>Conservar solo los taxones que concuerdan</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Medidas</translation>
    </message>
    <message>
        <source>Robinson-Foulds distance</source>
        <translation>Distancia de Robinson-Foulds</translation>
    </message>
    <message>
        <source>The edges that only one tree has. A single stray taxon can make it large.</source>
        <translation>Las ramas que solo tiene un árbol. Un solo taxón errante puede hacerla grande.</translation>
    </message>
    <message>
        <source>Weighted Robinson-Foulds distance</source>
        <translation>Distancia de Robinson-Foulds ponderada</translation>
    </message>
    <message>
        <source>The differences in length of all edges, added up.</source>
        <translation>La suma de las diferencias de longitud de todas las ramas.</translation>
    </message>
    <message>
        <source>Branch score</source>
        <translation>Puntuación de ramas</translation>
    </message>
    <message>
        <source>The same, but large differences count more.</source>
        <translation>Lo mismo, pero las diferencias grandes cuentan más.</translation>
    </message>
    <message>
        <source>needs all lengths</source>
        <translation>requiere todas las longitudes</translation>
    </message>
    <message>
        <source>too large</source>
        <translation>demasiado grande</translation>
    </message>
    <message>
        <source>computing…</source>
        <translation>calculando…</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>the file cannot be read: %1</source>
        <translation>no se puede leer el archivo: %1</translation>
    </message>
    <message>
        <source>the project is damaged: &quot;%1&quot; is missing or wrong</source>
        <translation>el proyecto está dañado: «%1» falta o es incorrecto</translation>
    </message>
    <message>
        <source>this is JSON, but neither a Regraft project nor a tree file</source>
        <translation>esto es JSON, pero no es un proyecto de Regraft ni un archivo de árboles</translation>
    </message>
    <message>
        <source>a newer Regraft saved this project (format %1; this one reads up to %2); update Regraft to open it</source>
        <translation>este proyecto se guardó con un Regraft más reciente (formato %1; este lee hasta el %2); actualice Regraft para abrirlo</translation>
    </message>
    <message>
        <source>there is no tree %1: the file has %2</source>
        <translation>no existe el árbol %1: el archivo tiene %2</translation>
    </message>
    <message>
        <source>no edge parts exactly those taxa from the rest, so the root is on the edge that comes closest</source>
        <translation>ninguna rama separa exactamente esos taxones del resto, así que la raíz queda en la rama que más se aproxima</translation>
    </message>
    <message>
        <source>a root needs names that both trees have on each side of it</source>
        <translation>a cada lado de la raíz debe haber nombres que estén en ambos árboles</translation>
    </message>
    <message>
        <source>neither tree has a leaf named &quot;%1&quot;</source>
        <translation>ningún árbol tiene una hoja llamada «%1»</translation>
    </message>
    <message>
        <source>lengths are missing, so the midpoint is counted in edges</source>
        <translation>faltan longitudes, así que el punto medio se calcula contando ramas</translation>
    </message>
    <message>
        <source>dropping these taxa would leave too few to compare</source>
        <translation>al quitar estos taxones quedarían demasiado pocos para comparar</translation>
    </message>
    <message>
        <source>an image of %1 by %2 pixels is too large; lower the resolution or the height, or export SVG or PDF</source>
        <translation>una imagen de %1 por %2 píxeles es demasiado grande; reduzca la resolución o la altura, o exporte a SVG o PDF</translation>
    </message>
    <message>
        <source>there is no step %1: the plan ends at step %2</source>
        <translation>no existe el paso %1: el plan termina en el paso %2</translation>
    </message>
    <message>
        <source>one figure has room for %1 steps of these trees, and %2 are chosen; choose fewer steps or a smaller part of the trees</source>
        <translation>en una figura caben %1 pasos de estos árboles y se eligieron %2; elija menos pasos o una parte menor de los árboles</translation>
    </message>
    <message>
        <source>the figure is too short for its titles and legend; give it more height</source>
        <translation>la figura es demasiado baja para sus títulos y su leyenda; aumente la altura</translation>
    </message>
    <message>
        <source>edges are matched by names alone: %1</source>
        <translation>las ramas se emparejan solo por nombres: %1</translation>
    </message>
    <message>
        <source>the saved plan does not fit the trees, so a new one was made</source>
        <translation>el plan guardado no corresponde a los árboles, así que se calculó uno nuevo</translation>
    </message>
    <message>
        <source>there is not enough memory for this</source>
        <translation>no hay memoria suficiente para esto</translation>
    </message>
    <message>
        <source>something unexpected went wrong: %1</source>
        <translation>se produjo un error inesperado: %1</translation>
    </message>
    <message>
        <source>neither tree has supports</source>
        <translation>ningún árbol tiene valores de soporte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number that can be used here</source>
        <translation>«%1» no es un número que se pueda usar aquí</translation>
    </message>
    <message>
        <source>there is no plan yet</source>
        <translation>aún no hay un plan</translation>
    </message>
    <message>
        <source>this plan is optimal already</source>
        <translation>este plan ya es óptimo</translation>
    </message>
    <message>
        <source>the trees are untangled already</source>
        <translation>los árboles ya están desenredados</translation>
    </message>
    <message>
        <source>neither tree has lengths</source>
        <translation>ningún árbol tiene longitudes</translation>
    </message>
    <message>
        <source>this needs lengths in both trees</source>
        <translation>esto requiere longitudes en ambos árboles</translation>
    </message>
    <message>
        <source>both trees have the same names</source>
        <translation>ambos árboles tienen los mismos nombres</translation>
    </message>
    <message>
        <source>no inner edge can be shared, because the trees do not have the same node degrees; match edges by names alone</source>
        <translation>ninguna rama interna puede ser compartida, porque los árboles no tienen los mismos grados de nodo; empareje las ramas solo por nombres</translation>
    </message>
    <message>
        <source>no inner edge can be shared, because the trees do not have the same inner lengths; round the lengths, or match edges without them</source>
        <translation>ninguna rama interna puede ser compartida, porque los árboles no tienen las mismas longitudes internas; redondee las longitudes o empareje las ramas sin ellas</translation>
    </message>
    <message>
        <source>the left tree has an inner edge without a length</source>
        <translation>el árbol izquierdo tiene una rama interna sin longitud</translation>
    </message>
    <message>
        <source>the right tree has an inner edge without a length</source>
        <translation>el árbol derecho tiene una rama interna sin longitud</translation>
    </message>
    <message>
        <source>conflicts with the other tree</source>
        <translation>en conflicto con el otro árbol</translation>
    </message>
    <message>
        <source>resolves a polytomy of the other tree</source>
        <translation>resuelve una politomía del otro árbol</translation>
    </message>
    <message>
        <source>same names, other node degrees</source>
        <translation>mismos nombres, otros grados de nodo</translation>
    </message>
    <message>
        <source>same names, other lengths</source>
        <translation>mismos nombres, otras longitudes</translation>
    </message>
    <message>
        <source>shared by both trees</source>
        <translation>compartida por ambos árboles</translation>
    </message>
    <message>
        <source>some names are repeated more often in one tree than in the other (%1); keep one copy of each name to compare the trees</source>
        <translation>algunos nombres se repiten más veces en un árbol que en el otro (%1); conserve una copia de cada nombre para comparar los árboles</translation>
    </message>
    <message>
        <source>the trees have too few names in common to be compared (%1). The left has names like: %2. The right has names like: %3</source>
        <translation>los árboles tienen demasiado pocos nombres en común para compararlos (%1). El izquierdo tiene nombres como: %2. El derecho tiene nombres como: %3</translation>
    </message>
    <message>
        <source>leaves without a name are left out of the left tree: %1</source>
        <translation>hojas sin nombre que se omiten del árbol izquierdo: %1</translation>
    </message>
    <message>
        <source>leaves without a name are left out of the right tree: %1</source>
        <translation>hojas sin nombre que se omiten del árbol derecho: %1</translation>
    </message>
    <message>
        <source>the root of the left tree has more than two children, as in a tree that was written unrooted</source>
        <translation>la raíz del árbol izquierdo tiene más de dos hijos, como en un árbol escrito sin raíz</translation>
    </message>
    <message>
        <source>the root of the right tree has more than two children, as in a tree that was written unrooted</source>
        <translation>la raíz del árbol derecho tiene más de dos hijos, como en un árbol escrito sin raíz</translation>
    </message>
    <message>
        <source>the trees have so few names in common that their shapes cannot differ</source>
        <translation>los árboles tienen tan pocos nombres en común que sus topologías no pueden diferir</translation>
    </message>
    <message>
        <source>letter case differs</source>
        <translation>difieren en mayúsculas y minúsculas</translation>
    </message>
    <message>
        <source>punctuation or accents differ</source>
        <translation>difieren en puntuación o acentos</translation>
    </message>
    <message>
        <source>one has a prefix or suffix</source>
        <translation>uno tiene un prefijo o sufijo</translation>
    </message>
    <message>
        <source>the accession numbers differ</source>
        <translation>difieren en el número de acceso</translation>
    </message>
    <message>
        <source>one letter differs</source>
        <translation>difieren en una letra</translation>
    </message>
    <message>
        <source>the file cannot be written: %1</source>
        <translation>no se puede escribir el archivo: %1</translation>
    </message>
    <message>
        <source>this seems to be an alignment or other sequence data (%1), not a tree; infer a tree from it first</source>
        <translation>esto parece un alineamiento u otros datos de secuencias (%1), no un árbol; infiera primero un árbol a partir de ellos</translation>
    </message>
    <message>
        <source>this seems to be a program&apos;s log or report, not a tree; look beside it for a file such as .treefile, .bestTree, .tre, .trees or .t</source>
        <translation>esto parece el registro o el informe de un programa, no un árbol; busque junto a él un archivo como .treefile, .bestTree, .tre, .trees o .t</translation>
    </message>
    <message>
        <source>this seems to be an office document; save it as plain text</source>
        <translation>esto parece un documento de ofimática; guárdelo como texto sin formato</translation>
    </message>
    <message>
        <source>this seems to be a picture or a PDF document, not a tree file</source>
        <translation>esto parece una imagen o un documento PDF, no un archivo de árboles</translation>
    </message>
    <message>
        <source>this is a Git LFS pointer; download the file that it stands for</source>
        <translation>esto es un puntero de Git LFS; descargue el archivo al que apunta</translation>
    </message>
    <message>
        <source>this seems to be a distance matrix, not a tree</source>
        <translation>esto parece una matriz de distancias, no un árbol</translation>
    </message>
    <message>
        <source>this seems to be a table, not a tree</source>
        <translation>esto parece una tabla, no un árbol</translation>
    </message>
    <message>
        <source>this seems to be a web page, not a tree; download the raw file instead</source>
        <translation>esto parece una página web, no un árbol; descargue el archivo original (raw)</translation>
    </message>
    <message>
        <source>more text follows this quoted name; a quote or a comma seems to be missing</source>
        <translation>hay más texto tras este nombre entrecomillado; parece faltar una comilla o una coma</translation>
    </message>
    <message>
        <source>a name or number that runs on into line %1 was joined up</source>
        <translation>se unió un nombre o número que continúa en la línea %1</translation>
    </message>
    <message>
        <source>the file does not say which taxon has the number %1</source>
        <translation>el archivo no indica qué taxón tiene el número %1</translation>
    </message>
    <message>
        <source>the text ends inside a tree; it seems to be cut short</source>
        <translation>el texto termina dentro de un árbol; parece truncado</translation>
    </message>
    <message>
        <source>the tree ends here, but not all its parentheses are closed</source>
        <translation>el árbol termina aquí, pero no todos sus paréntesis están cerrados</translation>
    </message>
    <message>
        <source>this parenthesis closes more than was opened</source>
        <translation>este paréntesis cierra uno que no se abrió</translation>
    </message>
    <message>
        <source>this comma is outside the tree&apos;s parentheses</source>
        <translation>esta coma está fuera de los paréntesis del árbol</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unexpected here: a comma may be missing, or a name with brackets or colons may need quotes</source>
        <translation>no se esperaba «%1» aquí: puede faltar una coma, o un nombre con paréntesis, corchetes o dos puntos puede necesitar comillas</translation>
    </message>
    <message>
        <source>text that is no tree was skipped, from line %1</source>
        <translation>se omitió texto que no es un árbol, desde la línea %1</translation>
    </message>
    <message>
        <source>this seems to be a tree whose beginning is missing</source>
        <translation>esto parece un árbol al que le falta el principio</translation>
    </message>
    <message>
        <source>this TREE command has no tree</source>
        <translation>este comando TREE no tiene árbol</translation>
    </message>
    <message>
        <source>this NEXUS file holds an alignment or other character data, but no tree</source>
        <translation>este archivo NEXUS contiene un alineamiento u otros datos de caracteres, pero ningún árbol</translation>
    </message>
    <message>
        <source>the file ends before any tree; it seems to be cut short</source>
        <translation>el archivo termina antes del primer árbol; parece truncado</translation>
    </message>
    <message>
        <source>this NEXUS file holds no tree</source>
        <translation>este archivo NEXUS no contiene ningún árbol</translation>
    </message>
    <message>
        <source>the file seems to be cut short in its TRANSLATE table</source>
        <translation>el archivo parece truncado en su tabla TRANSLATE</translation>
    </message>
    <message>
        <source>the TRANSLATE table must give &quot;%1&quot; exactly one name</source>
        <translation>la tabla TRANSLATE debe dar a «%1» exactamente un nombre</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two new names, &quot;%2&quot; and &quot;%3&quot;</source>
        <translation>«%1» tiene dos nombres nuevos, «%2» y «%3»</translation>
    </message>
    <message>
        <source>rows without both an old and a new name were skipped, from line %1</source>
        <translation>se omitieron las filas a las que les falta el nombre antiguo o el nuevo, desde la línea %1</translation>
    </message>
    <message>
        <source>this seems to be a tree, not a table of names</source>
        <translation>esto parece un árbol, no una tabla de nombres</translation>
    </message>
    <message>
        <source>only the first two columns of names are used</source>
        <translation>solo se usan las dos primeras columnas de nombres</translation>
    </message>
    <message>
        <source>no row has an old and a new name, parted by a comma, a semicolon or a tab</source>
        <translation>ninguna fila tiene un nombre antiguo y uno nuevo separados por coma, punto y coma o tabulación</translation>
    </message>
    <message>
        <source>the file holds more than the limit of %1 MiB</source>
        <translation>el archivo supera el límite de %1 MiB</translation>
    </message>
    <message>
        <source>this is a folder, not a file</source>
        <translation>esto es una carpeta, no un archivo</translation>
    </message>
    <message>
        <source>the file&apos;s Unicode text is damaged</source>
        <translation>el texto Unicode del archivo está dañado</translation>
    </message>
    <message>
        <source>a NUL character is here; this seems to be a binary file, not text</source>
        <translation>aquí hay un carácter NUL; esto parece un archivo binario, no texto</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>el archivo está vacío</translation>
    </message>
    <message>
        <source>this quote is not closed at the end of its cell</source>
        <translation>esta comilla no se cierra al final de su celda</translation>
    </message>
    <message>
        <source>there is no tree %1; the last in the file is tree %2</source>
        <translation>no existe el árbol %1; el último del archivo es el árbol %2</translation>
    </message>
    <message>
        <source>edges with a negative length: %1</source>
        <translation>ramas con longitud negativa: %1</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 trees</source>
        <translation>el archivo supera el límite de %1 árboles</translation>
    </message>
    <message>
        <source>the tree has more than the limit of %1 nodes</source>
        <translation>el árbol supera el límite de %1 nodos</translation>
    </message>
    <message>
        <source>this name is longer than the limit of %1 bytes</source>
        <translation>este nombre supera el límite de %1 bytes</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a branch length</source>
        <translation>«%1» no es una longitud de rama</translation>
    </message>
    <message>
        <source>the numbers seem to have decimal commas; write them with decimal points (or, if these digits are a name, put it in quotes)</source>
        <translation>los números parecen tener coma decimal; escríbalos con punto decimal (o, si estos dígitos son un nombre, póngalo entre comillas)</translation>
    </message>
    <message>
        <source>the file seems to be cut short: its last tree is incomplete</source>
        <translation>el archivo parece truncado: su último árbol está incompleto</translation>
    </message>
    <message>
        <source>this comment is never closed; the file may be cut short</source>
        <translation>este comentario no se cierra; el archivo puede estar truncado</translation>
    </message>
    <message>
        <source>this quote is never closed; the file may be cut short</source>
        <translation>esta comilla no se cierra; el archivo puede estar truncado</translation>
    </message>
    <message>
        <source>the XML ends too early; the file seems to be cut short</source>
        <translation>el XML termina antes de tiempo; el archivo parece truncado</translation>
    </message>
    <message>
        <source>the XML is not well formed: %1</source>
        <translation>el XML no está bien formado: %1</translation>
    </message>
    <message>
        <source>the file&apos;s own XML entities are left as written</source>
        <translation>las entidades XML propias del archivo se dejan tal como están escritas</translation>
    </message>
    <message>
        <source>this seems to be the input of a BEAST run; open the .trees or .tree file that the run wrote</source>
        <translation>esto parece la entrada de un análisis de BEAST; abra el archivo .trees o .tree que generó el análisis</translation>
    </message>
    <message>
        <source>this XML file is neither PhyloXML nor NeXML, but &lt;%1&gt;</source>
        <translation>este archivo XML no es PhyloXML ni NeXML, sino &lt;%1&gt;</translation>
    </message>
    <message>
        <source>this tree must have exactly one root</source>
        <translation>este árbol debe tener exactamente una raíz</translation>
    </message>
    <message>
        <source>these edges form a network or a cycle, not a tree</source>
        <translation>estas ramas forman una red o un ciclo, no un árbol</translation>
    </message>
    <message>
        <source>the id &quot;%1&quot; must be defined exactly once</source>
        <translation>el identificador «%1» debe definirse exactamente una vez</translation>
    </message>
    <message>
        <source>this XML file holds no tree</source>
        <translation>este archivo XML no contiene ningún árbol</translation>
    </message>
    <message>
        <source>networks that were skipped: %1</source>
        <translation>redes omitidas: %1</translation>
    </message>
    <message>
        <source>edges whose negative length counts as zero: %1</source>
        <translation>ramas cuya longitud negativa cuenta como cero: %1</translation>
    </message>
    <message>
        <source>interchanges keep the degree of every node, but the number of nodes of degree %1 is %2 in the left tree and %3 in the right; use subtree transfers instead</source>
        <translation>los intercambios conservan el grado de cada nodo, pero el número de nodos de grado %1 es %2 en el árbol izquierdo y %3 en el derecho; use transferencias de subárboles</translation>
    </message>
    <message>
        <source>weighted interchanges need every length, and the left tree lacks some; use unweighted interchanges or subtree transfers instead</source>
        <translation>los intercambios ponderados requieren todas las longitudes, y al árbol izquierdo le faltan algunas; use intercambios sin ponderar o transferencias de subárboles</translation>
    </message>
    <message>
        <source>weighted interchanges need every length, and the right tree lacks some; use unweighted interchanges or subtree transfers instead</source>
        <translation>los intercambios ponderados requieren todas las longitudes, y al árbol derecho le faltan algunas; use intercambios sin ponderar o transferencias de subárboles</translation>
    </message>
    <message>
        <source>interchanges keep the length of every leaf, but %1 has the length %2 in the left tree and %3 in the right; round the lengths, or use subtree transfers instead</source>
        <translation>los intercambios conservan la longitud de cada hoja, pero %1 tiene longitud %2 en el árbol izquierdo y %3 en el derecho; redondee las longitudes o use transferencias de subárboles</translation>
    </message>
    <message>
        <source>interchanges keep the inner lengths, but the number of inner edges of length %1 is %2 in the left tree and %3 in the right; round the lengths, or use subtree transfers instead</source>
        <translation>los intercambios conservan las longitudes internas, pero el número de ramas internas de longitud %1 es %2 en el árbol izquierdo y %3 en el derecho; redondee las longitudes o use transferencias de subárboles</translation>
    </message>
    <message>
        <source>the length %1 is too large to add up</source>
        <translation>la longitud %1 es demasiado grande para sumarla</translation>
    </message>
    <message>
        <source>the plan is for one pairing of the repeated names, and another may cost less; the lower bound holds for all</source>
        <translation>el plan corresponde a un emparejamiento de los nombres repetidos, y otro podría costar menos; la cota inferior vale para todos</translation>
    </message>
    <message>
        <source>a step of the plan does not fit the tree</source>
        <translation>un paso del plan no corresponde al árbol</translation>
    </message>
    <message>
        <source>the plan does not end on the right-hand tree</source>
        <translation>el plan no termina en el árbol derecho</translation>
    </message>
    <message>
        <source>The root moves to the node that holds %1</source>
        <translation>La raíz pasa al nodo del que cuelga %1</translation>
    </message>
    <message>
        <source>The root moves to the branch of %1</source>
        <translation>La raíz pasa a la rama de %1</translation>
    </message>
    <message>
        <source>The root slides along the branch of %1</source>
        <translation>La raíz se desliza por la rama de %1</translation>
    </message>
    <message>
        <source>%1 is rerooted at the node that holds %2</source>
        <translation>%1 se reenraíza en el nodo del que cuelga %2</translation>
    </message>
    <message>
        <source>%1 is rerooted on the branch of %2</source>
        <translation>%1 se reenraíza en la rama de %2</translation>
    </message>
    <message>
        <source>The root of %1 slides along the branch of %2</source>
        <translation>La raíz de %1 se desliza por la rama de %2</translation>
    </message>
    <message>
        <source>%1 moves to the polytomy at the root</source>
        <translation>%1 pasa a la politomía de la raíz</translation>
    </message>
    <message>
        <source>%1 joins %2 in a polytomy</source>
        <translation>%1 se une a %2 en una politomía</translation>
    </message>
    <message>
        <source>%1 slides along the branch of %2</source>
        <translation>%1 se desliza por la rama de %2</translation>
    </message>
    <message>
        <source>%1 moves to the root, beside all other taxa</source>
        <translation>%1 pasa a la raíz, junto a todos los demás taxones</translation>
    </message>
    <message>
        <source>%1 moves beside %2</source>
        <translation>%1 se mueve junto a %2</translation>
    </message>
    <message>
        <source>%1 changes places with %2</source>
        <translation>%1 se intercambia con %2</translation>
    </message>
    <message>
        <source>a weighted plan needs every length, and the left tree lacks some</source>
        <translation>un plan ponderado requiere todas las longitudes, y al árbol izquierdo le faltan algunas</translation>
    </message>
    <message>
        <source>a weighted plan needs every length, and the right tree lacks some</source>
        <translation>un plan ponderado requiere todas las longitudes, y al árbol derecho le faltan algunas</translation>
    </message>
    <message>
        <source>the trees cannot be scaled to one total length: theirs are %1 and %2</source>
        <translation>no se pueden escalar los árboles a una misma longitud total: las suyas son %1 y %2</translation>
    </message>
    <message>
        <source>transfers keep the total length, so both trees are scaled to a total of %1: the left by %2 and the right by %3</source>
        <translation>las transferencias conservan la longitud total, así que ambos árboles se escalan a un total de %1: el izquierdo por %2 y el derecho por %3</translation>
    </message>
    <message>
        <source>the labels of one tree take more than 4 GiB</source>
        <translation>las etiquetas de un árbol ocupan más de 4 GiB</translation>
    </message>
    <message>
        <source>the renaming gives one name to different leaves</source>
        <translation>el cambio de nombres da un mismo nombre a hojas distintas</translation>
    </message>
    <message>
        <source>the project is damaged or cut short</source>
        <translation>el proyecto está dañado o incompleto</translation>
    </message>
    <message>
        <source>the project is damaged: a number is too large</source>
        <translation>el proyecto está dañado: un número es demasiado grande</translation>
    </message>
    <message>
        <source>Width (mm)</source>
        <translation>Ancho (mm)</translation>
    </message>
    <message>
        <source>Height (mm)</source>
        <translation>Alto (mm)</translation>
    </message>
    <message>
        <source>Resolution of PNG (dpi)</source>
        <translation>Resolución PNG (ppp)</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>Font size (pt)</source>
        <translation>Tamaño de fuente (pt)</translation>
    </message>
    <message>
        <source>Shared edges (pt)</source>
        <translation>Ramas compartidas (pt)</translation>
    </message>
    <message>
        <source>Differing edges (pt)</source>
        <translation>Ramas distintas (pt)</translation>
    </message>
    <message>
        <source>Left-only edges</source>
        <translation>Ramas solo del izq.</translation>
    </message>
    <message>
        <source>Right-only edges</source>
        <translation>Ramas solo del der.</translation>
    </message>
    <message>
        <source>Shared edges</source>
        <translation>Ramas compartidas</translation>
    </message>
    <message>
        <source>Italic names</source>
        <translation>Nombres en cursiva</translation>
    </message>
    <message>
        <source>Underscores as spaces</source>
        <translation>Guiones bajos como espacios</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Soportes</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Leyenda</translation>
    </message>
    <message>
        <source>Scale bar</source>
        <translation>Barra de escala</translation>
    </message>
    <message>
        <source>Connectors</source>
        <translation>Conectores</translation>
    </message>
    <message>
        <source>Titles</source>
        <translation>Títulos</translation>
    </message>
    <message>
        <source>the tree has no supports, so the threshold leaves it as it is</source>
        <translation>el árbol no tiene soportes, así que el umbral lo deja como está</translation>
    </message>
    <message>
        <source>no leaf has any of the renaming&apos;s old names</source>
        <translation>ninguna hoja tiene alguno de los nombres antiguos de la tabla</translation>
    </message>
    <message>
        <source>The left tree is rerooted.</source>
        <translation>El árbol izquierdo está reenraizado.</translation>
    </message>
    <message>
        <source>The right tree is rerooted.</source>
        <translation>El árbol derecho está reenraizado.</translation>
    </message>
    <message>
        <source>Both trees are rerooted.</source>
        <translation>Ambos árboles están reenraizados.</translation>
    </message>
    <message>
        <source>The left tree is drawn from the right tree&apos;s root, not from its own.</source>
        <translation>El árbol izquierdo se dibuja desde la raíz del derecho, no desde la suya.</translation>
    </message>
    <message>
        <source>The right tree is drawn from the left tree&apos;s root, not from its own.</source>
        <translation>El árbol derecho se dibuja desde la raíz del izquierdo, no desde la suya.</translation>
    </message>
    <message>
        <source>Edges with support below %1% are collapsed.</source>
        <translation>Las ramas con soporte menor que el %1 % están colapsadas.</translation>
    </message>
    <message>
        <source>Left edges with support below %1 out of %2 are collapsed.</source>
        <translation>Se colapsan las ramas izquierdas con soporte menor que %1 de %2.</translation>
    </message>
    <message>
        <source>Right edges with support below %1 out of %2 are collapsed.</source>
        <translation>Se colapsan las ramas derechas con soporte menor que %1 de %2.</translation>
    </message>
    <message>
        <source>Inner edges of length %1 or less are collapsed.</source>
        <translation>Las ramas internas de longitud %1 o menor están colapsadas.</translation>
    </message>
    <message>
        <source>Names in one tree only are left out: %1.</source>
        <translation>Se omiten los nombres que están en un solo árbol: %1.</translation>
    </message>
    <message>
        <source>Further copies of names are left out: %1.</source>
        <translation>Se omiten las demás copias de los nombres: %1.</translation>
    </message>
    <message>
        <source>Some taxa are renamed.</source>
        <translation>Algunos taxones están renombrados.</translation>
    </message>
    <message>
        <source>The left tree is the major tree of a network.</source>
        <translation>El árbol izquierdo es el árbol principal de una red.</translation>
    </message>
    <message>
        <source>The right tree is the major tree of a network.</source>
        <translation>El árbol derecho es el árbol principal de una red.</translation>
    </message>
    <message>
        <source>Start: %1</source>
        <translation>Inicio: %1</translation>
    </message>
    <message>
        <source>Each arrow leads from where a clade is to where it goes · %1</source>
        <translation>Cada flecha va de donde está un clado a donde se mueve · %1</translation>
    </message>
    <message>
        <source>Step %1 of %2: %3 · %4</source>
        <translation>Paso %1 de %2: %3 · %4</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Edges are cut off at the sides of the trees.</source>
        <translation>Las ramas están recortadas en los lados de los árboles.</translation>
    </message>
    <message>
        <source>the root</source>
        <translation>la raíz</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 y %2 más</translation>
    </message>
    <message>
        <source>This clade</source>
        <translation>Este clado</translation>
    </message>
    <message>
        <source>not in the other tree</source>
        <translation>no está en el otro árbol</translation>
    </message>
    <message>
        <source>the other tree parts the same names, but with other degrees or lengths</source>
        <translation>el otro árbol separa los mismos nombres, pero con otros grados o longitudes</translation>
    </message>
    <message>
        <source>resolves a polytomy of the other tree, and is not a conflict</source>
        <translation>resuelve una politomía del otro árbol, y no es un conflicto</translation>
    </message>
    <message>
        <source>in both trees</source>
        <translation>en ambos árboles</translation>
    </message>
    <message>
        <source>conflicts with one edge; it would be shared without %1</source>
        <translation>en conflicto con una rama; sería compartida sin %1</translation>
    </message>
    <message>
        <source>conflicts with %1 edges; it would be shared without %2</source>
        <translation>en conflicto con %1 ramas; sería compartida sin %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>the fewest moves are counted, not measured by length</source>
        <translation>los movimientos mínimos se cuentan, no se miden por longitud</translation>
    </message>
    <message>
        <source>interchanges have no arrows</source>
        <translation>los intercambios no tienen flechas</translation>
    </message>
    <message>
        <source>%1: not computed, because matching the splits reached the limit of %2 million steps</source>
        <translation>%1: no se calculó, porque emparejar las biparticiones alcanzó el límite de %2 millones de pasos</translation>
    </message>
    <message>
        <source>Quartet distance</source>
        <translation>Distancia de cuartetos</translation>
    </message>
    <message>
        <source>Clustering information distance</source>
        <translation>Distancia de información de agrupamiento</translation>
    </message>
    <message>
        <source>Maximum agreement subtree</source>
        <translation>Subárbol de concordancia máxima</translation>
    </message>
    <message>
        <source>The sets of four taxa that the two trees relate differently, or that only one of them resolves.</source>
        <translation>Los conjuntos de cuatro taxones que los dos árboles relacionan de forma distinta, o que solo uno resuelve.</translation>
    </message>
    <message>
        <source>How much the groups of one tree fail to tell about those of the other; a group that is nearly the same counts for little.</source>
        <translation>Cuánto dejan de decir los grupos de un árbol sobre los del otro; un grupo casi igual cuenta poco.</translation>
    </message>
    <message>
        <source>The most taxa that can be kept so that the two trees have the same shape.</source>
        <translation>El mayor número de taxones que pueden conservarse para que ambos árboles tengan la misma forma.</translation>
    </message>
    <message>
        <source>the measures hold for one pairing of the repeated names; with another, the trees may be closer</source>
        <translation>las medidas valen para un emparejamiento de los nombres repetidos; con otro, los árboles pueden estar más cerca</translation>
    </message>
    <message>
        <source>%1: not computed, because the trees differ over too large a part; it would take up to %2 million steps, and the limit is %3 million</source>
        <translation>%1: no se calculó, porque los árboles difieren en una parte demasiado grande; llevaría hasta %2 millones de pasos, y el límite es de %3 millones</translation>
    </message>
    <message>
        <source>one is cut short</source>
        <translation>uno está incompleto</translation>
    </message>
    <message>
        <source>Other plans may be as short. A move describes a difference, and is no proof of an event.</source>
        <translation>Otros planes pueden ser igual de cortos. Un movimiento describe una diferencia y no prueba un evento.</translation>
    </message>
    <message>
        <source>Polytomies are resolved as the moves need, at no cost.</source>
        <translation>Las politomías se resuelven según lo requieran los movimientos, sin costo.</translation>
    </message>
    <message>
        <source>Of the plans that keep the shared edges, this is the best in %1 of %2 regions, and none costs less than %3.</source>
        <translation>De los planes que conservan las ramas compartidas, este es el mejor en %1 de %2 regiones, y ninguno cuesta menos de %3.</translation>
    </message>
    <message>
        <source>%1 + %2</source>
        <translation>%1 + %2</translation>
    </message>
    <message>
        <source>this kind of archive cannot be read; unpack it first</source>
        <translation>este tipo de archivo comprimido no se puede leer; descomprímalo primero</translation>
    </message>
    <message>
        <source>no tree was found; Newick, NEXUS, PhyloXML, NeXML, TNT, Nextstrain and jplace can be read</source>
        <translation>no se encontró ningún árbol; se pueden leer Newick, NEXUS, PhyloXML, NeXML, TNT, Nextstrain y jplace</translation>
    </message>
    <message>
        <source>the stored tree is damaged at byte %1</source>
        <translation>el árbol guardado está dañado en el byte %1</translation>
    </message>
    <message>
        <source>marks such as the %1 in &quot;%2&quot; were read as annotations, not as parts of names</source>
        <translation>las marcas como %1 en &quot;%2&quot; se leyeron como anotaciones, no como parte de los nombres</translation>
    </message>
    <message>
        <source>endings such as the %1 in &quot;%2&quot; were read as parts of names, not as marks</source>
        <translation>las terminaciones como %1 en &quot;%2&quot; se leyeron como parte de los nombres, no como marcas</translation>
    </message>
    <message>
        <source>a hybrid node of this network is its own ancestor</source>
        <translation>un nodo híbrido de esta red es su propio ancestro</translation>
    </message>
    <message>
        <source>this is a network, of which only the major tree is used; hybrid nodes that lost their other parents: %1</source>
        <translation>esto es una red, de la que solo se usa el árbol principal; nodos híbridos que perdieron sus otros padres: %1</translation>
    </message>
    <message>
        <source>the annotation B repeats the branch lengths and was not taken as support</source>
        <translation>la anotación B repite las longitudes de rama y no se tomó como soporte</translation>
    </message>
    <message>
        <source>the inner nodes seem to be numbered, so their numbers were not taken as supports</source>
        <translation>los nodos internos parecen estar numerados, así que sus números no se tomaron como soportes</translation>
    </message>
    <message>
        <source>supports were taken from the annotation &quot;%1&quot;</source>
        <translation>los soportes se tomaron de la anotación &quot;%1&quot;</translation>
    </message>
    <message>
        <source>signs such as * or &lt;50 in a list of supports were read as missing values</source>
        <translation>los signos como * o &lt;50 en una lista de soportes se leyeron como valores ausentes</translation>
    </message>
    <message>
        <source>lines that hold no tree but keep their number: %1</source>
        <translation>líneas que no contienen un árbol pero conservan su número: %1</translation>
    </message>
    <message>
        <source>this tree has no divergences, so its lengths are years between its dates</source>
        <translation>este árbol no tiene divergencias, así que sus longitudes son los años entre sus fechas</translation>
    </message>
    <message>
        <source>the JSON ends too early; the file seems to be cut short</source>
        <translation>el JSON termina demasiado pronto; el archivo parece estar incompleto</translation>
    </message>
    <message>
        <source>the JSON is not well formed</source>
        <translation>el JSON no está bien formado</translation>
    </message>
    <message>
        <source>this JSON file is neither Nextstrain nor jplace; export the tree as Newick or NEXUS</source>
        <translation>este archivo JSON no es de Nextstrain ni jplace; exporte el árbol como Newick o NEXUS</translation>
    </message>
    <message>
        <source>at character %1 of the tree: %2</source>
        <translation>en el carácter %1 del árbol: %2</translation>
    </message>
    <message>
        <source>of two numbers after colons, the first was read as the length and the second as the support</source>
        <translation>de dos números tras dos puntos, el primero se leyó como longitud y el segundo como soporte</translation>
    </message>
    <message>
        <source>SIMMAP&apos;s segments were added up to lengths, and are kept as annotations</source>
        <translation>los segmentos de SIMMAP se sumaron como longitudes y se conservan como anotaciones</translation>
    </message>
    <message>
        <source>the stored tree is empty</source>
        <translation>el árbol guardado está vacío</translation>
    </message>
    <message>
        <source>this line holds no tree</source>
        <translation>esta línea no contiene un árbol</translation>
    </message>
    <message>
        <source>names such as &quot;%1&quot; were given the letter case of the list of taxa</source>
        <translation>los nombres como &quot;%1&quot; recibieron las mayúsculas y minúsculas de la lista de taxones</translation>
    </message>
    <message>
        <source>this seems to be a table of traits, not of new names: its second column is headed &quot;%1&quot;</source>
        <translation>esto parece una tabla de rasgos, no de nombres nuevos: su segunda columna se titula &quot;%1&quot;</translation>
    </message>
    <message>
        <source>this table has %1 columns, and its header does not call two of them old and new</source>
        <translation>esta tabla tiene %1 columnas, y su encabezado no llama a dos de ellas antigua y nueva</translation>
    </message>
    <message>
        <source>this may be a table of traits, not of new names: it turns %1 names into %2</source>
        <translation>esto puede ser una tabla de rasgos, no de nombres nuevos: convierte %1 nombres en %2</translation>
    </message>
    <message>
        <source>this tree has no supports under &quot;%1&quot;; the choices are %2</source>
        <translation>este árbol no tiene soportes en &quot;%1&quot;; las opciones son %2</translation>
    </message>
    <message>
        <source>numbers that label the nodes</source>
        <translation>los números que rotulan los nodos</translation>
    </message>
    <message>
        <source>the annotation &quot;%1&quot;</source>
        <translation>la anotación &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the supports as written</source>
        <translation>los soportes tal como están escritos</translation>
    </message>
    <message>
        <source>value %1 of %2</source>
        <translation>valor %1 de %2</translation>
    </message>
    <message>
        <source>the scale of supports must be a positive number</source>
        <translation>la escala de los soportes debe ser un número positivo</translation>
    </message>
    <message>
        <source>this build cannot unpack %1; unpack the file first</source>
        <translation>esta compilación no puede descomprimir %1; descomprima primero el archivo</translation>
    </message>
    <message>
        <source>this archive needs a password; unpack it first</source>
        <translation>este archivo comprimido requiere una contraseña; descomprímalo primero</translation>
    </message>
    <message>
        <source>this archive holds no file</source>
        <translation>este archivo comprimido no contiene ningún archivo</translation>
    </message>
    <message>
        <source>this archive holds several files (%1); unpack it and open one</source>
        <translation>este archivo comprimido contiene varios archivos (%1); descomprímalo y abra uno</translation>
    </message>
    <message>
        <source>of the files in this archive, %1 was read</source>
        <translation>de los archivos de este archivo comprimido se leyó %1</translation>
    </message>
    <message>
        <source>the %1 data are damaged or cut short</source>
        <translation>los datos %1 están dañados o incompletos</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Europeo occidental</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Centroeuropeo</translation>
    </message>
    <message>
        <source>Baltic</source>
        <translation>Báltico</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Turco</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Cirílico</translation>
    </message>
    <message>
        <source>Greek</source>
        <translation>Griego</translation>
    </message>
    <message>
        <source>Hebrew</source>
        <translation>Hebreo</translation>
    </message>
    <message>
        <source>Arabic</source>
        <translation>Árabe</translation>
    </message>
    <message>
        <source>Thai</source>
        <translation>Tailandés</translation>
    </message>
    <message>
        <source>Vietnamese</source>
        <translation>Vietnamita</translation>
    </message>
    <message>
        <source>Simplified Chinese</source>
        <translation>Chino simplificado</translation>
    </message>
    <message>
        <source>Traditional Chinese</source>
        <translation>Chino tradicional</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japonés</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Coreano</translation>
    </message>
    <message>
        <source>the text here is not in the encoding %1</source>
        <translation>el texto aquí no está en la codificación %1</translation>
    </message>
    <message>
        <source>the encoding %1 is not known</source>
        <translation>no se conoce la codificación %1</translation>
    </message>
    <message>
        <source>line %1 is not UTF-8, and the encoding was guessed to be %2; if names look wrong, state another</source>
        <translation>la línea %1 no es UTF-8, y se supuso que la codificación es %2; si los nombres se ven mal, indique otra</translation>
    </message>
    <message>
        <source>what follows the gzip data was ignored</source>
        <translation>se ignoró lo que sigue a los datos gzip</translation>
    </message>
    <message>
        <source>this TNT file holds no tree</source>
        <translation>este archivo de TNT no contiene ningún árbol</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unexpected in a TNT tree</source>
        <translation>no se esperaba &quot;%1&quot; en un árbol de TNT</translation>
    </message>
    <message>
        <source>the leaves have only TNT&apos;s numbers; to get their names, save the tree after &quot;taxname=&quot;</source>
        <translation>las hojas solo tienen los números de TNT; para obtener sus nombres, guarde el árbol después de &quot;taxname=&quot;</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 XML elements</source>
        <translation>el archivo supera el límite de %1 elementos XML</translation>
    </message>
    <message>
        <source>the fewest moves cost 1 each, and cannot be weighted by lengths</source>
        <translation>los movimientos mínimos cuestan 1 cada uno y no se pueden ponderar por longitudes</translation>
    </message>
    <message>
        <source>%1 moves would do, but their paths through such deep trees are too long to hold; the plan takes more moves with shorter paths</source>
        <translation>bastarían %1 movimientos, pero sus rutas por árboles tan profundos son demasiado largas para guardarlas; el plan usa más movimientos con rutas más cortas</translation>
    </message>
    <message>
        <source>a step of cost 0 does more than resolve or collapse a polytomy</source>
        <translation>un paso de costo 0 hace más que resolver o colapsar una politomía</translation>
    </message>
    <message>
        <source>a step of the plan moves the root</source>
        <translation>un paso del plan mueve la raíz</translation>
    </message>
    <message>
        <source>proportions, from 0 to 1</source>
        <translation>proporciones, de 0 a 1</translation>
    </message>
    <message>
        <source>percentages</source>
        <translation>porcentajes</translation>
    </message>
    <message>
        <source>counts of %1 replicates</source>
        <translation>recuentos de %1 réplicas</translation>
    </message>
    <message>
        <source>supports reach %1, which is more than their scale of %2</source>
        <translation>los soportes llegan a %1, más que su escala de %2</translation>
    </message>
    <message>
        <source>supports reach only %1; they were taken as percentages, but may be counts of %2 replicates or another measure</source>
        <translation>los soportes solo llegan a %1; se tomaron como porcentajes, pero pueden ser recuentos de %2 réplicas u otra medida</translation>
    </message>
    <message>
        <source>supports reach %1 and were taken as counts of %2 replicates</source>
        <translation>los soportes llegan a %1 y se tomaron como recuentos de %2 réplicas</translation>
    </message>
    <message>
        <source>supports reach %1 and were taken as counts of %2 replicates; if there were more, such as %3, state the scale</source>
        <translation>los soportes llegan a %1 y se tomaron como recuentos de %2 réplicas; si hubo más, por ejemplo %3, indique la escala</translation>
    </message>
    <message>
        <source>Not shown, nor the conflict that they cause: %1 more groups, with %2 taxa.</source>
        <translation>No se muestran, ni el conflicto que causan: %1 grupos más, con %2 taxones.</translation>
    </message>
    <message>
        <source>Only %1</source>
        <translation>Solo %1</translation>
    </message>
    <message>
        <source>there is no disagreement %1: the trees have %2</source>
        <translation>no existe la discrepancia %1: los árboles tienen %2</translation>
    </message>
    <message>
        <source>other taxa</source>
        <translation>otros taxones</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A group and its number of taxa, as in &quot;Turdus (84)&quot;.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 sets off toward %2, by way of a polytomy; step %3 takes it on</source>
        <translation>%1 parte hacia %2, pasando por una politomía; el paso %3 lo lleva más allá</translation>
    </message>
    <message>
        <source>concordance was not counted: %1</source>
        <translation>no se contó la concordancia: %1</translation>
    </message>
    <message>
        <source>Leaves without a link are left out: %1.</source>
        <translation>Hojas sin vínculo omitidas: %1.</translation>
    </message>
    <message>
        <source>Each of the %1 links counts as one taxon.</source>
        <translation>Cada uno de los %1 vínculos cuenta como un taxón.</translation>
    </message>
    <message>
        <source>Each leaf is linked with all its copies: %1 links.</source>
        <translation>Cada hoja está vinculada con todas sus copias: %1 vínculos.</translation>
    </message>
    <message>
        <source>Clades are folded by %1; taxa without a value follow a plus sign.</source>
        <translation>Los clados están plegados por %1; los taxones sin valor siguen a un signo más.</translation>
    </message>
    <message>
        <source>Clades are folded by %1.</source>
        <translation>Los clados están plegados por %1.</translation>
    </message>
    <message>
        <source>Leaves are labelled by %1.</source>
        <translation>Las hojas están rotuladas por %1.</translation>
    </message>
    <message>
        <source>Trees left out as burn-in: %1.</source>
        <translation>Árboles omitidos como calentamiento: %1.</translation>
    </message>
    <message>
        <source>Faulty trees left out: %1.</source>
        <translation>Árboles defectuosos omitidos: %1.</translation>
    </message>
    <message>
        <source>In the set, edges with support below %1% are collapsed.</source>
        <translation>En el conjunto se colapsan las ramas con soporte inferior al %1%.</translation>
    </message>
    <message>
        <source>An edge that stands for several of the whole left tree has no counts.</source>
        <translation>Una rama que representa varias del árbol izquierdo completo no lleva recuentos.</translation>
    </message>
    <message>
        <source>the other trees came from no file, and the project does not hold them</source>
        <translation>los demás árboles no venían de un archivo, y el proyecto no los guarda</translation>
    </message>
    <message>
        <source>this had %1 trees when the project was saved, and has %2 now; open it anew</source>
        <translation>tenía %1 árboles al guardar el proyecto y ahora tiene %2; ábralo de nuevo</translation>
    </message>
    <message>
        <source>tree %1 was passed over: %2</source>
        <translation>se saltó el árbol %1: %2</translation>
    </message>
    <message>
        <source>only an animation can be exported as GIF</source>
        <translation>solo una animación se puede exportar como GIF</translation>
    </message>
    <message>
        <source>an animation can only be exported as SVG or GIF</source>
        <translation>una animación solo se puede exportar como SVG o GIF</translation>
    </message>
    <message>
        <source>a GIF has room for %1 steps, and %2 are chosen</source>
        <translation>en un GIF caben %1 pasos, y se han elegido %2</translation>
    </message>
    <message>
        <source>concordance needs a set of trees on the right</source>
        <translation>la concordancia necesita un conjunto de árboles a la derecha</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Supports to print</source>
        <translation>Soportes que se imprimen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>On differing edges</source>
        <translation>En ramas que difieren</translation>
    </message>
    <message>
        <source>Of several supports</source>
        <translation>De varios soportes</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Pies</source>
        <translation>Sectores</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Números</translation>
    </message>
    <message>
        <source>Click an edge to see what the other trees say. Double-click a group to open it.</source>
        <translation>Haga clic en una rama para ver qué dicen los otros árboles, o doble clic en un grupo para abrirlo.</translation>
    </message>
    <message>
        <source>Click an edge to see what the other trees say.</source>
        <translation>Haga clic en una rama para ver qué dicen los otros árboles.</translation>
    </message>
    <message>
        <source>No tree contradicts an edge</source>
        <translation>Ningún árbol contradice una rama</translation>
    </message>
    <message>
        <source>the copies make %1 links, and the limit is %2</source>
        <translation>las copias dan %1 vínculos, y el límite es %2</translation>
    </message>
    <message>
        <source>the trees have too few links to be compared (%1)</source>
        <translation>los árboles tienen muy pocos vínculos para compararse (%1)</translation>
    </message>
    <message>
        <source>No tree has the taxa to judge an edge</source>
        <translation>Ningún árbol tiene los taxones para juzgar una rama</translation>
    </message>
    <message>
        <source>%1 agree, %2 and %3 hold an alternative, %4 something else</source>
        <translation>%1 concuerdan, %2 y %3 tienen una alternativa, %4 otra cosa</translation>
    </message>
    <message>
        <source>%1, %2 cannot tell</source>
        <translation>%1, %2 no deciden</translation>
    </message>
    <message>
        <source>%1 beside %2, not beside %3</source>
        <translation>%1 junto a %2, no junto a %3</translation>
    </message>
    <message>
        <source>monophyletic</source>
        <translation>monofilético</translation>
    </message>
    <message>
        <source>unresolved</source>
        <translation>sin resolver</translation>
    </message>
    <message>
        <source>%1: a possible host switch</source>
        <translation>%1: un posible cambio de hospedador</translation>
    </message>
    <message>
        <source>%1: a possible duplication or transfer</source>
        <translation>%1: una posible duplicación o transferencia</translation>
    </message>
    <message>
        <source>mainly %1</source>
        <translation>sobre todo %1</translation>
    </message>
    <message>
        <source>the columns were taken to be parted by spaces</source>
        <translation>se supuso que las columnas están separadas por espacios</translation>
    </message>
    <message>
        <source>the table is too large: the limit is %1 cells</source>
        <translation>la tabla es demasiado grande: el límite es de %1 celdas</translation>
    </message>
    <message>
        <source>formulas without a saved result were read as empty, from row %1</source>
        <translation>las fórmulas sin resultado guardado se leyeron como vacías, desde la fila %1</translation>
    </message>
    <message>
        <source>this kind of document cannot be read, or it needs a password; save the table as .xlsx or CSV</source>
        <translation>este tipo de documento no se puede leer, o pide contraseña; guarde la tabla como .xlsx o CSV</translation>
    </message>
    <message>
        <source>of the sheets in this workbook, &quot;%1&quot; was read</source>
        <translation>de las hojas de este libro se leyó &quot;%1&quot;</translation>
    </message>
    <message>
        <source>the tree has too few names to have an inner edge</source>
        <translation>el árbol tiene muy pocos nombres para tener una rama interna</translation>
    </message>
    <message>
        <source>the name &quot;%1&quot; is repeated</source>
        <translation>el nombre &quot;%1&quot; se repite</translation>
    </message>
    <message>
        <source>names that only the set has were left out: %1 (%2)</source>
        <translation>se omitieron nombres que solo tiene el conjunto: %1 (%2)</translation>
    </message>
    <message>
        <source>the distances between %1 trees need about %2 GB, which is more memory than there is; take fewer trees, for one by a burn-in</source>
        <translation>las distancias entre %1 árboles necesitan unos %2 GB, más memoria de la que hay; tome menos árboles, por ejemplo con un calentamiento</translation>
    </message>
    <message>
        <source>taxa are missing that nearly all other trees have</source>
        <translation>faltan taxones que tienen casi todos los demás árboles</translation>
    </message>
    <message>
        <source>the trees have different taxa, so the consensus has only %1 of the %2</source>
        <translation>los árboles tienen taxones distintos, así que el consenso solo tiene %1 de los %2</translation>
    </message>
    <message>
        <source>trees without supports, which the threshold leaves as they are: %1</source>
        <translation>árboles sin soportes, que el umbral deja como están: %1</translation>
    </message>
    <message>
        <source>full support seems to be %1 in some trees and %2 in others; state the scale if it is the same in all</source>
        <translation>el soporte pleno parece ser %1 en unos árboles y %2 en otros; indique la escala si es la misma en todos</translation>
    </message>
    <message>
        <source>faulty trees were left out: %1 (numbers %2). In the first, %3</source>
        <translation>se omitieron árboles defectuosos: %1 (números %2). En el primero, %3</translation>
    </message>
    <message>
        <source>on line %1: %2</source>
        <translation>en la línea %1: %2</translation>
    </message>
    <message>
        <source>the burn-in leaves no tree</source>
        <translation>el calentamiento no deja ningún árbol</translation>
    </message>
    <message>
        <source>no tree of the set can be used. In the first, %1</source>
        <translation>no se puede usar ningún árbol del conjunto. En el primero, %1</translation>
    </message>
    <message>
        <source>a map needs three trees that can be compared</source>
        <translation>un mapa necesita tres árboles que se puedan comparar</translation>
    </message>
    <message>
        <source>this folder holds no file</source>
        <translation>esta carpeta no contiene ningún archivo</translation>
    </message>
    <message>
        <source>files with other endings were passed over: %1 (%2)</source>
        <translation>se saltaron archivos con otras extensiones: %1 (%2)</translation>
    </message>
    <message>
        <source>genus in the name</source>
        <translation>género en el nombre</translation>
    </message>
    <message>
        <source>species in the name</source>
        <translation>especie en el nombre</translation>
    </message>
    <message>
        <source>last field of the name, by %1</source>
        <translation>último campo del nombre, por %1</translation>
    </message>
    <message>
        <source>field %1 of the name, by %2</source>
        <translation>campo %1 del nombre, por %2</translation>
    </message>
    <message>
        <source>colours from FigTree</source>
        <translation>colores de FigTree</translation>
    </message>
    <message>
        <source>%1 in the tree file</source>
        <translation>%1 en el archivo del árbol</translation>
    </message>
    <message>
        <source>there is no trait &quot;%1&quot;; open a table of traits</source>
        <translation>no existe el rasgo &quot;%1&quot;; abra una tabla de rasgos</translation>
    </message>
    <message>
        <source>there is no trait &quot;%1&quot;, only: %2</source>
        <translation>no existe el rasgo &quot;%1&quot;, solo: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; on line %2</source>
        <translation>&quot;%1&quot; en la línea %2</translation>
    </message>
    <message>
        <source>no row names both a leaf of the left tree and one of the right</source>
        <translation>ninguna fila nombra a la vez una hoja del árbol izquierdo y una del derecho</translation>
    </message>
    <message>
        <source>no column has the names of the leaves, which are like: %1</source>
        <translation>ninguna columna tiene los nombres de las hojas, que son como: %1</translation>
    </message>
    <message>
        <source>this row has %1 cells, but the header has %2; a cell with a separator in it needs quotes</source>
        <translation>esta fila tiene %1 celdas, pero el encabezado tiene %2; una celda que contiene un separador necesita comillas</translation>
    </message>
    <message>
        <source>rows without a name were skipped, from line %1</source>
        <translation>se saltaron filas sin nombre, desde la línea %1</translation>
    </message>
    <message>
        <source>the table has names, but no column of traits beside them</source>
        <translation>la tabla tiene nombres, pero ninguna columna de rasgos junto a ellos</translation>
    </message>
    <message>
        <source>the table seems to have no header, so its columns go by number</source>
        <translation>la tabla parece no tener encabezado, así que sus columnas van por número</translation>
    </message>
    <message>
        <source>where two rows of one name differ, as for &quot;%1&quot; on line %2, the cell was left empty</source>
        <translation>donde difieren dos filas del mismo nombre, como para &quot;%1&quot; en la línea %2, la celda se dejó vacía</translation>
    </message>
    <message>
        <source>the column &quot;%1&quot; holds numbers, but also text such as &quot;%2&quot;</source>
        <translation>la columna &quot;%1&quot; contiene números, pero también texto como &quot;%2&quot;</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, &quot;%2&quot; was read as %3</source>
        <translation>en la columna &quot;%1&quot;, &quot;%2&quot; se leyó como %3</translation>
    </message>
    <message>
        <source>Edges with more trees against than for: %1 of %2</source>
        <translation>Ramas con más árboles en contra que a favor: %1 de %2</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, &quot;%2&quot; and &quot;%3&quot; count as different values</source>
        <translation>en la columna «%1», «%2» y «%3» cuentan como valores distintos</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, day and month of &quot;%2&quot; cannot be told apart, so it stays text; write dates as 2021-03-14</source>
        <translation>en la columna «%1» no se distingue el día del mes en «%2», así que queda como texto; escriba las fechas como 2021-03-14</translation>
    </message>
    <message>
        <source>steps need one tree on the right; choose it with --right-tree</source>
        <translation>los pasos necesitan un solo árbol a la derecha; elíjalo con --right-tree</translation>
    </message>
    <message>
        <source>Collapse support below</source>
        <translation>Colapsar si soporte &lt;</translation>
    </message>
    <message>
        <source>this needs two trees</source>
        <translation>esto necesita dos árboles</translation>
    </message>
    <message>
        <source>All taxa</source>
        <translation>Todos los taxones</translation>
    </message>
    <message>
        <source>In the set, collapse support below</source>
        <translation>En el conjunto, colapsar soporte menor que</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>al menos %1</translation>
    </message>
    <message>
        <source>there is no finding %1: the trees have %2</source>
        <translation>no hay hallazgo %1: los árboles tienen %2</translation>
    </message>
    <message>
        <source>Strong ones</source>
        <translation>Los altos</translation>
    </message>
    <message>
        <source>Weak ones</source>
        <translation>Los bajos</translation>
    </message>
    <message>
        <source>Scroll to zoom in and see the names, or choose a finding.</source>
        <translation>Use la rueda para acercar y ver los nombres, o elija un hallazgo.</translation>
    </message>
    <message>
        <source>other taxa branch among these, so they are no clade of this tree</source>
        <translation>otros taxones se ramifican entre estos, así que no son un clado de este árbol</translation>
    </message>
    <message>
        <source>regions of conflict inside: %1. Double-click to open it.</source>
        <translation>regiones de conflicto dentro: %1. Haga doble clic para abrirlo.</translation>
    </message>
    <message>
        <source>set aside %1: %2. The Taxa panel lists them; another choice may be as good, and Undo brings them back.</source>
        <translation>se apartaron %1: %2. El panel Taxones los enumera; otra elección puede ser igual de buena, y Deshacer los recupera.</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>1 finding</source>
        <translation>1 hallazgo</translation>
    </message>
    <message>
        <source>%1 findings</source>
        <translation>%1 hallazgos</translation>
    </message>
    <message>
        <source>%1, none supported in both trees</source>
        <translation>%1, ninguno con soporte en ambos árboles</translation>
    </message>
    <message>
        <source>%1 supported in both trees</source>
        <translation>%1 con soporte en ambos árboles</translation>
    </message>
    <message>
        <source>%1 is closer to %2, and to %3</source>
        <translation>%1 está más cerca de %2, y de %3</translation>
    </message>
    <message>
        <source>%1 is closer to</source>
        <translation>%1 está más cerca de</translation>
    </message>
    <message>
        <source>%1 on the left</source>
        <translation>%1 a la izquierda</translation>
    </message>
    <message>
        <source>%1 on the right</source>
        <translation>%1 a la derecha</translation>
    </message>
    <message>
        <source>%1 taxa</source>
        <translation>%1 taxones</translation>
    </message>
    <message>
        <source>%1 links</source>
        <translation>%1 vínculos</translation>
    </message>
    <message>
        <source>over 99% of branches shared</source>
        <translation>más del 99 % de ramas compartidas</translation>
    </message>
    <message>
        <source>under 1% of branches shared</source>
        <translation>menos del 1 % de ramas compartidas</translation>
    </message>
    <message>
        <source>%1% of branches shared</source>
        <translation>%1 % de ramas compartidas</translation>
    </message>
    <message>
        <source>no conflict: the trees differ only in resolution</source>
        <translation>sin conflicto: los árboles solo difieren en resolución</translation>
    </message>
    <message>
        <source>no conflict: the trees have the same shape</source>
        <translation>sin conflicto: los árboles tienen la misma forma</translation>
    </message>
    <message>
        <source>%1 alone accounts for %2 differing branches</source>
        <translation>%1 explica por sí solo %2 ramas distintas</translation>
    </message>
    <message>
        <source>1 taxon lies far apart in the trees</source>
        <translation>1 taxón ocupa lugares muy distintos en los árboles</translation>
    </message>
    <message>
        <source>%1 taxa lie far apart in the trees</source>
        <translation>%1 taxones ocupan lugares muy distintos en los árboles</translation>
    </message>
    <message>
        <source>most of %1</source>
        <translation>la mayoría de %1</translation>
    </message>
    <message>
        <source>%1, copy %2</source>
        <translation>%1, copia %2</translation>
    </message>
    <message>
        <source>all taxa</source>
        <translation>todos los taxones</translation>
    </message>
    <message>
        <source>%1 around %2</source>
        <extracomment>One of several parts of a taxon, as in &quot;Bacilli around Listeria&quot;.</extracomment>
        <translation>%1 en torno a %2</translation>
    </message>
    <message>
        <source>The first %1 of %2: %3</source>
        <extracomment>The members of a group, as in &quot;The first 2 of 84: Cat, Dog&quot;.</extracomment>
        <translation>Los primeros %1 de %2: %3</translation>
    </message>
    <message>
        <source>%1,%2</source>
        <extracomment>The separator of thousands, as in 10,575.</extracomment>
        <translation>%1.%2</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <extracomment>A group, told by two of its members, as in &quot;Alpaca to Dolphin&quot;.</extracomment>
        <translation>%1 a %2</translation>
    </message>
    <message>
        <source>posterior</source>
        <translation>prob. posterior</translation>
    </message>
    <message>
        <source>bootstrap</source>
        <translation>bootstrap</translation>
    </message>
    <message>
        <source>support</source>
        <translation>soporte</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>strong: %1; no supports on the right</source>
        <translation>alto: %1; sin soportes a la derecha</translation>
    </message>
    <message>
        <source>strong: %1; no supports on the left</source>
        <translation>alto: %1; sin soportes a la izquierda</translation>
    </message>
    <message>
        <source>strong: %1</source>
        <translation>alto: %1</translation>
    </message>
    <message>
        <source>strong: %1, %2</source>
        <translation>alto: %1, %2</translation>
    </message>
    <message>
        <source>The files do not say what kind their supports are. From their range, %1 was assumed.</source>
        <translation>Los archivos no dicen de qué tipo son sus soportes. Por su intervalo, se supuso %1.</translation>
    </message>
    <message>
        <source>The files do not say what kind their supports are. From their range, %1 was assumed on the left and %2 on the right.</source>
        <translation>Los archivos no dicen de qué tipo son sus soportes. Por su intervalo, se supuso %1 a la izquierda y %2 a la derecha.</translation>
    </message>
    <message>
        <source>The left file does not say what kind its supports are. From their range, %1 was assumed.</source>
        <translation>El archivo izquierdo no dice de qué tipo son sus soportes. Por su intervalo, se supuso %1.</translation>
    </message>
    <message>
        <source>The right file does not say what kind its supports are. From their range, %1 was assumed.</source>
        <translation>El archivo derecho no dice de qué tipo son sus soportes. Por su intervalo, se supuso %1.</translation>
    </message>
    <message>
        <source>Neither tree is rooted, and &quot;closer to&quot; depends on the root.</source>
        <translation>Ningún árbol está enraizado, y «más cerca de» depende de la raíz.</translation>
    </message>
    <message>
        <source>The trees have different roots, and each is drawn from its own. That counts as a difference only if they are compared as rooted.</source>
        <translation>Los árboles tienen raíces distintas, y cada uno se dibuja desde la suya. Eso solo cuenta como diferencia si se comparan como enraizados.</translation>
    </message>
    <message>
        <source>%1 or no value: %2</source>
        <translation>%1 o sin valor: %2</translation>
    </message>
    <message>
        <source>Findings among the groups by %1: %2</source>
        <translation>Hallazgos entre los grupos por %1: %2</translation>
    </message>
    <message>
        <source>Set aside: %1 taxa.</source>
        <translation>Apartados: %1 taxones.</translation>
    </message>
    <message>
        <source>Set aside: %1.</source>
        <translation>Apartados: %1.</translation>
    </message>
    <message>
        <source>Its region</source>
        <translation>Su región</translation>
    </message>
    <message>
        <source>Finding %1 among the groups</source>
        <translation>Hallazgo %1 entre los grupos</translation>
    </message>
    <message>
        <source>Finding %1</source>
        <translation>Hallazgo %1</translation>
    </message>
    <message>
        <source>Region %1</source>
        <translation>Región %1</translation>
    </message>
    <message>
        <source>Double-click a group to open it, or choose a finding in the list.</source>
        <translation>Haga doble clic en un grupo para abrirlo, o elija un hallazgo de la lista.</translation>
    </message>
    <message>
        <source>Taxa not shown: %1, all outside these groups.</source>
        <translation>Taxones no mostrados: %1, todos fuera de estos grupos.</translation>
    </message>
    <message>
        <source>Taxa not shown: %1, of which %2 branch among these groups.</source>
        <translation>Taxones no mostrados: %1, de los cuales %2 se ramifican entre estos grupos.</translation>
    </message>
    <message>
        <source>A branch that stands for several has the highest of their supports.</source>
        <translation>Una rama que representa a varias lleva el mayor de sus soportes.</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>no indicado</translation>
    </message>
    <message>
        <source>Pies and numbers</source>
        <translation>Sectores y números</translation>
    </message>
    <message>
        <source>the table makes %1 links, and the limit is %2</source>
        <translation>la tabla da %1 vínculos, y el límite es %2</translation>
    </message>
    <message>
        <source>leaves whose species is unknown, such as &quot;%1&quot;, are linked by name only: %2</source>
        <translation>las hojas de especie desconocida, como «%1», solo se vinculan por su nombre: %2</translation>
    </message>
    <message>
        <source>leaves that would share a name were left out: %1 (%2)</source>
        <translation>se omitieron hojas que compartirían un nombre: %1 (%2)</translation>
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
        <translation>por peso, %1</translation>
    </message>
    <message>
        <source>the RANGE command is too long</source>
        <translation>la orden RANGE es demasiado larga</translation>
    </message>
    <message>
        <source>each entry of RANGE must be like parasite: host</source>
        <translation>cada entrada de RANGE debe ser como parásito: hospedador</translation>
    </message>
    <message>
        <source>the RANGE command was passed over, as no HOST and PARASITE trees come before it</source>
        <translation>se pasó por alto la orden RANGE, pues no la preceden árboles HOST y PARASITE</translation>
    </message>
    <message>
        <source>iTOL&apos;s %1 gives no value to each leaf, so it is no table of traits</source>
        <translation>%1 de iTOL no da un valor a cada hoja, así que no es una tabla de rasgos</translation>
    </message>
    <message>
        <source>no row follows the line DATA</source>
        <translation>ninguna fila sigue a la línea DATA</translation>
    </message>
    <message>
        <source>this file of iTOL lacks the line DATA</source>
        <translation>a este archivo de iTOL le falta la línea DATA</translation>
    </message>
    <message>
        <source>a line SEPARATOR TAB, SPACE or COMMA must come before the line DATA</source>
        <translation>una línea SEPARATOR TAB, SPACE o COMMA debe preceder a la línea DATA</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for the old names and &quot;%2&quot; for the new; head the columns &quot;old&quot; and &quot;new&quot; to say otherwise</source>
        <translation>se tomó «%1» por los nombres antiguos y «%2» por los nuevos; titule las columnas «old» y «new» para indicar otra cosa</translation>
    </message>
    <message>
        <source>the cells of this sheet repeat far more text than any table of names needs</source>
        <translation>las celdas de esta hoja repiten mucho más texto del que necesita una tabla de nombres</translation>
    </message>
    <message>
        <source>cells with an error such as #REF! were read as empty: %1, from row %2</source>
        <translation>se leyeron como vacías celdas con un error como #REF!: %1, desde la fila %2</translation>
    </message>
    <message>
        <source>this was packed by zstd --long with a window of more than 128 MiB; unpack it first, with zstd -d --long=31</source>
        <translation>se comprimió con zstd --long y una ventana de más de 128 MiB; descomprímalo antes con zstd -d --long=31</translation>
    </message>
    <message>
        <source>there is not enough memory to read this file</source>
        <translation>no hay memoria suficiente para leer este archivo</translation>
    </message>
    <message>
        <source>no tree of the set has two of the tree&apos;s names. The tree has names like: %1. The set has names like: %2</source>
        <translation>ningún árbol del conjunto tiene dos de los nombres del árbol. El árbol tiene nombres como: %1. El conjunto tiene nombres como: %2</translation>
    </message>
    <message>
        <source>%1. Perhaps &quot;%2&quot; is &quot;%3&quot;</source>
        <translation>%1. Quizá «%2» sea «%3»</translation>
    </message>
    <message>
        <source>no two trees of the set have a name in common; their names are like: %1</source>
        <translation>no hay dos árboles del conjunto con un nombre en común; sus nombres son como: %1</translation>
    </message>
    <message>
        <source>no two trees of the set have enough taxa in common to be compared</source>
        <translation>no hay dos árboles del conjunto con suficientes taxones en común para compararlos</translation>
    </message>
    <message>
        <source>the best tree of each analysis was read</source>
        <translation>se leyó el mejor árbol de cada análisis</translation>
    </message>
    <message>
        <source>the summary tree of each analysis was read</source>
        <translation>se leyó el árbol resumen de cada análisis</translation>
    </message>
    <message>
        <source>the sampled trees were read</source>
        <translation>se leyeron los árboles muestreados</translation>
    </message>
    <message>
        <source>%3, and other files were passed over: %1 (%2); choose the files themselves for another set</source>
        <translation>%3, y se pasaron por alto otros archivos: %1 (%2); elija los archivos mismos para otro conjunto</translation>
    </message>
    <message>
        <source>a consensus needs taxa that all the trees have, and these have %1; their most central tree can stand in for it</source>
        <translation>un consenso necesita taxones que tengan todos los árboles, y estos tienen %1; su árbol más central puede sustituirlo</translation>
    </message>
    <message>
        <source>the most central tree was sought in an even sample of %1</source>
        <translation>el árbol más central se buscó en una muestra regular de %1</translation>
    </message>
    <message>
        <source>trees that lose leaves which would share a name: %1 (such as %2)</source>
        <translation>árboles que pierden hojas que compartirían un nombre: %1 (como %2)</translation>
    </message>
    <message>
        <source>trees that say nothing of a name, as its copies there are no clade: %1 (such as %2)</source>
        <translation>árboles que no dicen nada de un nombre, pues sus copias no forman allí un clado: %1 (como %2)</translation>
    </message>
    <message>
        <source>the burn-in left out no tree: it is taken from each file, and these hold too few</source>
        <translation>el burn-in no omitió ningún árbol: se toma de cada archivo, y estos tienen muy pocos</translation>
    </message>
    <message>
        <source>trees with weights are seldom in the order of their chain, so the burn-in may have left out the likeliest</source>
        <translation>los árboles con pesos rara vez siguen el orden de su cadena, así que el burn-in puede haber omitido los más probables</translation>
    </message>
    <message>
        <source>each tree counts by the weight that its file gives it</source>
        <translation>cada árbol cuenta según el peso que le da su archivo</translation>
    </message>
    <message>
        <source>the copies of no name form a clade</source>
        <translation>las copias de ningún nombre forman un clado</translation>
    </message>
    <message>
        <source>This is the major tree of a network.</source>
        <translation>Este es el árbol principal de una red.</translation>
    </message>
    <message>
        <source>The tree is rerooted.</source>
        <translation>El árbol se ha reenraizado.</translation>
    </message>
    <message>
        <source>Edges with support below %1 out of %2 are collapsed.</source>
        <translation>Se colapsan las ramas con soporte inferior a %1 de %2.</translation>
    </message>
    <message>
        <source>Leaves are matched and named by %1.</source>
        <translation>Las hojas se emparejan y se nombran por %1.</translation>
    </message>
    <message>
        <source>Leaves are linked by %1: %2 links.</source>
        <translation>Las hojas se vinculan por %1: %2 vínculos.</translation>
    </message>
    <message>
        <source>Each tree counts by its weight.</source>
        <translation>Cada árbol cuenta según su peso.</translation>
    </message>
    <message>
        <source>In each tree of the set, the leaves of a species count as one if they form a clade, and otherwise not at all.</source>
        <translation>En cada árbol del conjunto, las hojas de una especie cuentan como una si forman un clado; si no, no cuentan.</translation>
    </message>
    <message>
        <source>taxa whose &quot;%1&quot; was taken for unknown, such as &quot;%2&quot;: %3</source>
        <translation>taxones cuyo «%1» se tomó por desconocido, como «%2»: %3</translation>
    </message>
    <message>
        <source>all %1 names in the trees have a row, by the column &quot;%2&quot;</source>
        <translation>los %1 nombres de los árboles tienen una fila, según la columna «%2»</translation>
    </message>
    <message>
        <source>%1 of the %2 names in the trees have a row, by the column &quot;%3&quot;; without one: %4</source>
        <translation>%1 de los %2 nombres de los árboles tienen una fila, según la columna «%3»; sin ella: %4</translation>
    </message>
    <message>
        <source>names in the column &quot;%1&quot; that are nearly a leaf&apos;s, and were not matched: %2, such as &quot;%3&quot; for &quot;%4&quot;</source>
        <translation>nombres de la columna «%1» que son casi los de una hoja y no se emparejaron: %2, como «%3» por «%4»</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, &quot;%2&quot; has several colours, and the first was taken</source>
        <translation>en la columna «%1», «%2» tiene varios colores, y se tomó el primero</translation>
    </message>
    <message>
        <source>names that differ from a leaf&apos;s only in punctuation were matched: %1, such as &quot;%2&quot; with &quot;%3&quot;</source>
        <translation>se emparejaron nombres que solo difieren del de una hoja en la puntuación: %1, como «%2» con «%3»</translation>
    </message>
    <message>
        <source>leaves that took the row of a clade, as the first tree has it: %1</source>
        <translation>hojas que tomaron la fila de un clado, tal como lo tiene el primer árbol: %1</translation>
    </message>
    <message>
        <source>the table has no column &quot;%1&quot;</source>
        <translation>la tabla no tiene la columna «%1»</translation>
    </message>
    <message>
        <source>in the column &quot;%1&quot;, day, month and year of &quot;%2&quot; cannot be told apart, so it stays text; write dates as 2021-03-14</source>
        <translation>en la columna «%1» no se distinguen el día, el mes y el año de «%2», así que queda como texto; escriba las fechas como 2021-03-14</translation>
    </message>
    <message>
        <source>every leaf would share its name with another, as &quot;%1&quot; does; keep one copy of each name, or link all copies</source>
        <translation>cada hoja compartiría su nombre con otra, como «%1»; conserve una copia de cada nombre o vincule todas las copias</translation>
    </message>
    <message>
        <source>the full name</source>
        <translation>el nombre completo</translation>
    </message>
    <message>
        <source>the table has more links than the limit of %1</source>
        <translation>la tabla tiene más vínculos que el límite de %1</translation>
    </message>
    <message>
        <source>links with a name that its tree lacks were skipped: %1, such as %2</source>
        <translation>se omitieron vínculos con un nombre que falta en su árbol: %1, como %2</translation>
    </message>
    <message>
        <source>in a matrix of links, &quot;%1&quot; in column %2 should be 0 or 1</source>
        <translation>en una matriz de vínculos, «%1» en la columna %2 debería ser 0 o 1</translation>
    </message>
    <message>
        <source>column %1 of this matrix has a link, but no name above it</source>
        <translation>la columna %1 de esta matriz tiene un vínculo, pero ningún nombre encima</translation>
    </message>
    <message>
        <source>links need names of the left tree (%1) with names of the right (%2): in two columns, as a matrix, or in lines such as a:b</source>
        <translation>los vínculos necesitan nombres del árbol izquierdo (%1) con nombres del derecho (%2): en dos columnas, como matriz o en líneas como a:b</translation>
    </message>
    <message>
        <source>lines that are not like the others were skipped, from line %1</source>
        <translation>se omitieron líneas distintas de las demás, desde la línea %1</translation>
    </message>
    <message>
        <source>the links were taken from the columns %1 and %2; column %3 has names of leaves too, and was not used</source>
        <translation>los vínculos se tomaron de las columnas %1 y %2; la columna %3 también tiene nombres de hojas, y no se usó</translation>
    </message>
    <message>
        <source>the lineages in the column &quot;%1&quot; were split into: %2</source>
        <translation>los linajes de la columna «%1» se dividieron en: %2</translation>
    </message>
    <message>
        <source>the names of the leaves were taken from the column &quot;%1&quot;</source>
        <translation>los nombres de las hojas se tomaron de la columna «%1»</translation>
    </message>
    <message>
        <source>%1 parts (%2%)</source>
        <translation>%1 partes (%2%)</translation>
    </message>
    <message>
        <source>if matched by &quot;%1&quot;, the trees would have %2 taxa in common</source>
        <translation>si se emparejaran por «%1», los árboles tendrían %2 taxones en común</translation>
    </message>
    <message>
        <source>trees without a weight that can be read, which count as 1: %1</source>
        <translation>árboles sin un peso legible, que cuentan como 1: %1</translation>
    </message>
</context>
<context>
    <name>Navigator</name>
    <message>
        <source>Change of view</source>
        <translation>Cambio de vista</translation>
    </message>
    <message>
        <source>Rename group</source>
        <translation>Renombrar grupo</translation>
    </message>
    <message>
        <source>Shade clade</source>
        <translation>Sombrear clado</translation>
    </message>
</context>
<context>
    <name>NoticeBar</name>
    <message>
        <source>%1, line %2, column %3: %4</source>
        <translation>%1, línea %2, columna %3: %4</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, línea %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>… and %1 more; hover here to see all.</source>
        <translation>… y %1 más; ponga el puntero aquí para ver todo.</translation>
    </message>
    <message>
        <source>Some names were left out that may only be spelled differently. Match them in the Taxa panel.</source>
        <translation>Se omitieron nombres que quizá solo estén escritos de otra forma. Se pueden emparejar en el panel Taxones.</translation>
    </message>
    <message>
        <source>Read otherwise…</source>
        <translation>Leer de otro modo…</translation>
    </message>
    <message>
        <source>Link them so</source>
        <translation>Vincularlos así</translation>
    </message>
    <message>
        <source>Match them so</source>
        <translation>Emparejarlos así</translation>
    </message>
    <message>
        <source>Match names</source>
        <translation>Emparejar nombres</translation>
    </message>
    <message>
        <source>These are values</source>
        <translation>Son valores</translation>
    </message>
    <message>
        <source>Read as values</source>
        <translation>Leer como valores</translation>
    </message>
</context>
<context>
    <name>Opener</name>
    <message>
        <source>Open the left tree</source>
        <translation>Abrir el árbol izquierdo</translation>
    </message>
    <message>
        <source>Open the right tree</source>
        <translation>Abrir el árbol derecho</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Abrir un proyecto</translation>
    </message>
    <message>
        <source>Load a table of old and new names</source>
        <translation>Cargar una tabla de nombres antiguos y nuevos</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
    <message>
        <source>Pasted tree</source>
        <translation>Árbol pegado</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>comparison</source>
        <translation>comparación</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Trabajo sin guardar</translation>
    </message>
    <message>
        <source>Save your changes to this comparison as a project?</source>
        <translation>¿Guardar los cambios de esta comparación como proyecto?</translation>
    </message>
    <message>
        <source>Code page…</source>
        <translation>Página de códigos…</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>Página de códigos</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program.</source>
        <translation>Otra ventana u otro programa modificó %1.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Reemplazarlo</translation>
    </message>
    <message>
        <source>If the text looks wrong, choose the table&apos;s code page.</source>
        <translation>Si el texto se ve mal, elija la página de códigos de la tabla.</translation>
    </message>
    <message>
        <source>Open a table</source>
        <translation>Abrir una tabla</translation>
    </message>
    <message>
        <source>What is in %1?</source>
        <translation>¿Qué contiene %1?</translation>
    </message>
    <message>
        <source>Traits</source>
        <translation>Rasgos</translation>
    </message>
    <message>
        <source>Traits colour the taxa and name their groups.</source>
        <translation>Los rasgos colorean los taxones y dan nombre a sus grupos.</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Vínculos</translation>
    </message>
    <message>
        <source>Links join left leaves to right ones, such as hosts to parasites.</source>
        <translation>Los vínculos unen hojas izquierdas con derechas, como hospedadores con parásitos.</translation>
    </message>
    <message>
        <source>New names</source>
        <translation>Nombres nuevos</translation>
    </message>
    <message>
        <source>New names replace the old ones in both trees.</source>
        <translation>Los nombres nuevos sustituyen a los antiguos en ambos árboles.</translation>
    </message>
    <message>
        <source>Open a folder of trees</source>
        <translation>Abrir una carpeta de árboles</translation>
    </message>
    <message>
        <source>Open a table of taxa and their traits</source>
        <translation>Abrir una tabla de taxones y sus rasgos</translation>
    </message>
    <message>
        <source>Open a table of left and right names</source>
        <translation>Abrir una tabla de nombres izquierdos y derechos</translation>
    </message>
    <message>
        <source>%1 was not applied: %2</source>
        <translation>No se aplicó %1: %2</translation>
    </message>
    <message>
        <source>Read otherwise…</source>
        <translation>Leer de otro modo…</translation>
    </message>
    <message>
        <source>See the likely pairs…</source>
        <translation>Ver los pares probables…</translation>
    </message>
</context>
<context>
    <name>PlotView</name>
    <message>
        <source>Tree %1</source>
        <translation>Árbol %1</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>Standard input</source>
        <translation>Entrada estándar</translation>
    </message>
    <message>
        <source>%1, tree %2</source>
        <translation>%1, árbol %2</translation>
    </message>
    <message>
        <source>In both trees</source>
        <translation>En ambos árboles</translation>
    </message>
    <message>
        <source>Left only</source>
        <translation>Solo izquierdo</translation>
    </message>
    <message>
        <source>Right only</source>
        <translation>Solo derecho</translation>
    </message>
    <message>
        <source>Resolves a polytomy</source>
        <translation>Resuelve una politomía</translation>
    </message>
    <message>
        <source>Same names, other degrees or lengths</source>
        <translation>Mismos nombres, otros grados o longitudes</translation>
    </message>
    <message>
        <source>Name in one tree only</source>
        <translation>Nombre en un solo árbol</translation>
    </message>
    <message>
        <source>Right minus left length, from −%1 to +%1</source>
        <translation>Longitud derecha menos izquierda, de −%1 a +%1</translation>
    </message>
    <message>
        <source>Folded clade</source>
        <translation>Clado plegado</translation>
    </message>
    <message>
        <source>Hides differences</source>
        <translation>Oculta diferencias</translation>
    </message>
    <message>
        <source>Moving subtree and its route</source>
        <translation>Subárbol que se mueve y su ruta</translation>
    </message>
    <message>
        <source>Subtrees that change places</source>
        <translation>Subárboles que se intercambian</translation>
    </message>
    <message>
        <source>%1 taxa: names are left out, and detail finer than the page can show is merged.</source>
        <translation>%1 taxones: se omiten los nombres y se fusionan los detalles demasiado finos para la página.</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>costo %1</translation>
    </message>
    <message>
        <source>cost %1, against support %2</source>
        <translation>costo %1, contra soporte %2</translation>
    </message>
    <message>
        <source>cost %1, against supports %2 to %3</source>
        <translation>costo %1, contra soportes de %2 a %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Línea de comandos</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Leyendo…</translation>
    </message>
    <message>
        <source>Writing…</source>
        <translation>Escribiendo…</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Planning…</source>
        <translation>Planificando…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Keep the best so far</source>
        <translation>Usar el mejor hasta ahora</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Crossings: %1</source>
        <translation>Cruces: %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Se guardó %1</translation>
    </message>
    <message>
        <source>planning…</source>
        <translation>planificando…</translation>
    </message>
    <message>
        <source>no plan</source>
        <translation>sin plan</translation>
    </message>
    <message>
        <source>weighted %1</source>
        <translation>%1 ponderado</translation>
    </message>
    <message>
        <source>%1 cost %2, optimal</source>
        <translation>costo %1 %2, óptimo</translation>
    </message>
    <message>
        <source>%1 cost at most %2, at least %3</source>
        <translation>costo %1 entre %3 y %2</translation>
    </message>
    <message>
        <source>no edge differs</source>
        <translation>ninguna rama difiere</translation>
    </message>
    <message>
        <source>%1 + %2 edges differ</source>
        <translation>%1 + %2 ramas difieren</translation>
    </message>
    <message>
        <source>Collapse weak edges</source>
        <translation>Colapsar ramas débiles</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>In percent of each tree&apos;s own scale: 70 means 0.7 or 70</source>
        <translation>En porcentaje de la escala de cada árbol: 70 significa 0.7 o 70</translation>
    </message>
    <message>
        <source>All %1 trees…</source>
        <translation>Los %1 árboles…</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Herramientas</translation>
    </message>
    <message>
        <source>Whether the root counts</source>
        <translation>Si se tiene en cuenta la raíz</translation>
    </message>
    <message>
        <source>How the trees are drawn</source>
        <translation>Cómo se dibujan los árboles</translation>
    </message>
    <message>
        <source>&amp;Find a name</source>
        <translation>&amp;Buscar un nombre</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Paneles</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Pasos</translation>
    </message>
    <message>
        <source>Taxa</source>
        <translation>Taxones</translation>
    </message>
    <message>
        <source>Taxa (%1)</source>
        <translation>Taxones (%1)</translation>
    </message>
    <message>
        <source>This folded clade hides differences.</source>
        <translation>Este clado plegado oculta diferencias.</translation>
    </message>
    <message>
        <source>Length: %1</source>
        <translation>Longitud: %1</translation>
    </message>
    <message>
        <source>Length in the other tree: %1</source>
        <translation>Longitud en el otro árbol: %1</translation>
    </message>
    <message>
        <source>Support: %1</source>
        <translation>Soporte: %1</translation>
    </message>
    <message>
        <source>&amp;Names</source>
        <translation>&amp;Nombres</translation>
    </message>
    <message>
        <source>An edge is shared if one in the other tree parts the names in the same way</source>
        <translation>Una rama es compartida si alguna del otro árbol separa los nombres de la misma forma</translation>
    </message>
    <message>
        <source>Names and &amp;degrees</source>
        <translation>Nombres y &amp;grados</translation>
    </message>
    <message>
        <source>Each side of the edge must also have the same node degrees</source>
        <translation>Cada lado de la rama debe tener además los mismos grados de nodo</translation>
    </message>
    <message>
        <source>Names, degrees and &amp;lengths</source>
        <translation>Nombres, grados y &amp;longitudes</translation>
    </message>
    <message>
        <source>The edge and each of its sides must also have the same inner lengths</source>
        <translation>La rama y cada uno de sus lados deben tener además las mismas longitudes internas</translation>
    </message>
    <message>
        <source>&amp;Unrooted</source>
        <translation>&amp;Sin raíz</translation>
    </message>
    <message>
        <source>Where each tree has its root makes no difference</source>
        <translation>No importa dónde tenga la raíz cada árbol</translation>
    </message>
    <message>
        <source>&amp;Rooted</source>
        <translation>&amp;Con raíz</translation>
    </message>
    <message>
        <source>The place of the root counts too</source>
        <translation>La posición de la raíz también cuenta</translation>
    </message>
    <message>
        <source>&amp;Match edges by</source>
        <translation>&amp;Emparejar ramas por</translation>
    </message>
    <message>
        <source>Round &amp;lengths…</source>
        <translation>&amp;Redondear longitudes…</translation>
    </message>
    <message>
        <source>Round lengths</source>
        <translation>Redondear longitudes</translation>
    </message>
    <message>
        <source>Decimal places, from 0 to 15 (empty for no rounding):</source>
        <translation>Decimales, de 0 a 15 (vacío para no redondear):</translation>
    </message>
    <message>
        <source>For matching by lengths, and for weighted interchanges</source>
        <translation>Para emparejar por longitudes y para los intercambios ponderados</translation>
    </message>
    <message>
        <source>Collapse &amp;short edges…</source>
        <translation>C&amp;olapsar ramas cortas…</translation>
    </message>
    <message>
        <source>Collapse short edges</source>
        <translation>Colapsar ramas cortas</translation>
    </message>
    <message>
        <source>Collapse inner edges of this length or less, such as 1e-6 (empty for none):</source>
        <translation>Colapsar las ramas internas de esta longitud o menos, como 1e-6 (vacío para ninguna):</translation>
    </message>
    <message>
        <source>Keep &amp;one copy of each name</source>
        <translation>Conservar &amp;una copia de cada nombre</translation>
    </message>
    <message>
        <source>For gene families: only the first leaf with each name stays</source>
        <translation>Para familias génicas: solo queda la primera hoja con cada nombre</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>&amp;Copiar figura</translation>
    </message>
    <message>
        <source>&amp;Paste tree</source>
        <translation>&amp;Pegar árbol</translation>
    </message>
    <message>
        <source>On the left if that is empty, otherwise on the right</source>
        <translation>A la izquierda si está vacía; si no, a la derecha</translation>
    </message>
    <message>
        <source>Paste as &amp;left tree</source>
        <translation>Pegar como árbol &amp;izquierdo</translation>
    </message>
    <message>
        <source>Re&amp;name from a table…</source>
        <translation>Re&amp;nombrar con una tabla…</translation>
    </message>
    <message>
        <source>Two columns, the old name and the new, as a spreadsheet saves them</source>
        <translation>Dos columnas, el nombre antiguo y el nuevo, como las guarda una hoja de cálculo</translation>
    </message>
    <message>
        <source>Restore &amp;original names</source>
        <translation>Restaurar nombres &amp;originales</translation>
    </message>
    <message>
        <source>Save the tree</source>
        <translation>Guardar el árbol</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>Exportar la tabla</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Valores separados por tabulaciones</translation>
    </message>
    <message>
        <source>Open &amp;left tree…</source>
        <translation>Abrir árbol &amp;izquierdo…</translation>
    </message>
    <message>
        <source>Open left</source>
        <translation>Abrir izq.</translation>
    </message>
    <message>
        <source>Open &amp;right tree…</source>
        <translation>Abrir árbol &amp;derecho…</translation>
    </message>
    <message>
        <source>Open right</source>
        <translation>Abrir der.</translation>
    </message>
    <message>
        <source>Trees in the left file…</source>
        <translation>Árboles del archivo izquierdo…</translation>
    </message>
    <message>
        <source>Trees in the right file…</source>
        <translation>Árboles del archivo derecho…</translation>
    </message>
    <message>
        <source>Open &amp;project…</source>
        <translation>Abrir &amp;proyecto…</translation>
    </message>
    <message>
        <source>Open rece&amp;nt</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Left tree…</source>
        <translation>Árbol &amp;izquierdo…</translation>
    </message>
    <message>
        <source>&amp;Right tree…</source>
        <translation>Árbol &amp;derecho…</translation>
    </message>
    <message>
        <source>left</source>
        <translation>izquierdo</translation>
    </message>
    <message>
        <source>right</source>
        <translation>derecho</translation>
    </message>
    <message>
        <source>With all its leaves, as renamed, rerooted and collapsed here</source>
        <translation>Con todas sus hojas, tal como se renombró, reenraizó y colapsó aquí</translation>
    </message>
    <message>
        <source>Tree at this &amp;step…</source>
        <translation>Árbol en este &amp;paso…</translation>
    </message>
    <message>
        <source>step-%1</source>
        <translation>paso-%1</translation>
    </message>
    <message>
        <source>Strict &amp;consensus…</source>
        <translation>&amp;Consenso estricto…</translation>
    </message>
    <message>
        <source>consensus</source>
        <translation>consenso</translation>
    </message>
    <message>
        <source>&amp;Steps…</source>
        <translation>&amp;Pasos…</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>pasos</translation>
    </message>
    <message>
        <source>&amp;Movers…</source>
        <translation>&amp;Movidos…</translation>
    </message>
    <message>
        <source>movers</source>
        <translation>movidos</translation>
    </message>
    <message>
        <source>&amp;Differences…</source>
        <translation>&amp;Diferencias…</translation>
    </message>
    <message>
        <source>differences</source>
        <translation>diferencias</translation>
    </message>
    <message>
        <source>&amp;Save project</source>
        <translation>&amp;Guardar proyecto</translation>
    </message>
    <message>
        <source>Save project &amp;as…</source>
        <translation>Guardar proyecto c&amp;omo…</translation>
    </message>
    <message>
        <source>Save &amp;tree</source>
        <translation>Guardar ár&amp;bol</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>&amp;Exportar figura…</translation>
    </message>
    <message>
        <source>Export ta&amp;ble</source>
        <translation>Exportar &amp;tabla</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>&amp;Cerrar</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manual</translation>
    </message>
    <message>
        <source>&amp;Keys and mouse</source>
        <translation>&amp;Teclado y ratón</translation>
    </message>
    <message>
        <source>How to &amp;cite</source>
        <translation>Cómo &amp;citar</translation>
    </message>
    <message>
        <source>How to cite</source>
        <translation>Cómo citar</translation>
    </message>
    <message>
        <source>Please mention Regraft %1, and cite the paper that it implements:</source>
        <translation>Mencione Regraft %1 y cite el artículo que implementa:</translation>
    </message>
    <message>
        <source>&amp;About Regraft</source>
        <translation>&amp;Acerca de Regraft</translation>
    </message>
    <message>
        <source>About Regraft</source>
        <translation>Acerca de Regraft</translation>
    </message>
    <message>
        <source>Regraft %1 shows how two phylogenetic trees differ, and the moves that turn one into the other.

The Spanish and Chinese texts are model-translated.</source>
        <translation>Regraft %1 muestra en qué difieren dos árboles filogenéticos y los movimientos que convierten uno en el otro.

Los textos en español y en chino fueron traducidos por un modelo.</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pausar</translation>
    </message>
    <message>
        <source>&amp;Play</source>
        <translation>&amp;Reproducir</translation>
    </message>
    <message>
        <source>&amp;Next step</source>
        <translation>Paso &amp;siguiente</translation>
    </message>
    <message>
        <source>Pre&amp;vious step</source>
        <translation>Paso &amp;anterior</translation>
    </message>
    <message>
        <source>Go to the st&amp;art</source>
        <translation>Ir al &amp;inicio</translation>
    </message>
    <message>
        <source>Go to the &amp;end</source>
        <translation>Ir al &amp;final</translation>
    </message>
    <message>
        <source>&amp;Faster</source>
        <translation>&amp;Más rápido</translation>
    </message>
    <message>
        <source>S&amp;lower</source>
        <translation>Más &amp;lento</translation>
    </message>
    <message>
        <source>View f&amp;ollows the steps</source>
        <translation>La &amp;vista sigue los pasos</translation>
    </message>
    <message>
        <source>A step carries one subtree elsewhere, and costs the edges on its way</source>
        <translation>Un paso lleva un subárbol a otro lugar y cuesta las ramas que recorre</translation>
    </message>
    <message>
        <source>&amp;Interchanges (NNI)</source>
        <translation>I&amp;ntercambios (NNI)</translation>
    </message>
    <message>
        <source>A step exchanges two subtrees across one edge</source>
        <translation>Un paso intercambia dos subárboles a través de una rama</translation>
    </message>
    <message>
        <source>&amp;Weighted by length</source>
        <translation>P&amp;onderar por longitud</translation>
    </message>
    <message>
        <source>A step costs the length that it passes, and the lengths must end up equal too</source>
        <translation>Un paso cuesta la longitud que recorre, y las longitudes también deben quedar iguales</translation>
    </message>
    <message>
        <source>Shortest foun&amp;d</source>
        <translation>El más &amp;corto encontrado</translation>
    </message>
    <message>
        <source>Search for the lowest cost, then the fewest steps</source>
        <translation>Buscar el menor costo y, después, el menor número de pasos</translation>
    </message>
    <message>
        <source>The paper&apos;s &amp;construction</source>
        <translation>Construcción &amp;del artículo</translation>
    </message>
    <message>
        <source>No search: many small steps, within the paper&apos;s guarantee</source>
        <translation>Sin búsqueda: muchos pasos pequeños, dentro de la garantía del artículo</translation>
    </message>
    <message>
        <source>Search &amp;harder</source>
        <translation>&amp;Buscar más</translation>
    </message>
    <message>
        <source>Search eight times as long. Stopping keeps the best plan so far.</source>
        <translation>Buscar durante ocho veces más tiempo. Al detener, se conserva el mejor plan hasta el momento.</translation>
    </message>
    <message>
        <source>&amp;Fold or unfold clade</source>
        <translation>&amp;Plegar o desplegar clado</translation>
    </message>
    <message>
        <source>R&amp;otate clade</source>
        <translation>Ro&amp;tar clado</translation>
    </message>
    <message>
        <source>&amp;Reroot on this edge</source>
        <translation>&amp;Reenraizar en esta rama</translation>
    </message>
    <message>
        <source>Remove them from both trees</source>
        <translation>Quitarlos de ambos árboles</translation>
    </message>
    <message>
        <source>Root on outgroup</source>
        <translation>Enraizar con grupo externo</translation>
    </message>
    <message>
        <source>The names of the outgroup, one on each line:</source>
        <translation>Los nombres del grupo externo, uno por línea:</translation>
    </message>
    <message>
        <source>Root at the &amp;midpoint</source>
        <translation>Enraizar en el punto &amp;medio</translation>
    </message>
    <message>
        <source>Root like the &amp;other tree</source>
        <translation>Enraizar como el &amp;otro árbol</translation>
    </message>
    <message>
        <source>Ladderise, &amp;small clades first</source>
        <translation>Escalonar, clados &amp;pequeños primero</translation>
    </message>
    <message>
        <source>Ladderise, &amp;large clades first</source>
        <translation>Escalonar, clados &amp;grandes primero</translation>
    </message>
    <message>
        <source>Root both on an out&amp;group…</source>
        <translation>Enraizar ambos con un grupo &amp;externo…</translation>
    </message>
    <message>
        <source>&amp;Left tree</source>
        <translation>Árbol &amp;izquierdo</translation>
    </message>
    <message>
        <source>Righ&amp;t tree</source>
        <translation>Árbol &amp;derecho</translation>
    </message>
    <message>
        <source>&amp;Untangle</source>
        <translation>De&amp;senredar</translation>
    </message>
    <message>
        <source>Rotate clades so that few connectors cross</source>
        <translation>Rotar ambos árboles para que se crucen pocos conectores</translation>
    </message>
    <message>
        <source>Fold &amp;identical</source>
        <translation>Plegar i&amp;guales</translation>
    </message>
    <message>
        <source>Fold every clade that is the same in both trees</source>
        <translation>Plegar todos los clados que son iguales en ambos árboles</translation>
    </message>
    <message>
        <source>Unfold &amp;all</source>
        <translation>Desplegar t&amp;odo</translation>
    </message>
    <message>
        <source>&amp;Swap sides</source>
        <translation>Per&amp;mutar</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Acercar</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>A&amp;lejar</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>A&amp;justar</translation>
    </message>
    <message>
        <source>Show the whole of both trees</source>
        <translation>Mostrar ambos árboles completos</translation>
    </message>
    <message>
        <source>&amp;Cladogram</source>
        <translation>&amp;Cladograma</translation>
    </message>
    <message>
        <source>&amp;Phylogram</source>
        <translation>&amp;Filograma</translation>
    </message>
    <message>
        <source>Draw the edges to scale</source>
        <translation>Dibujar las ramas a escala</translation>
    </message>
    <message>
        <source>Colour by difference in &amp;length</source>
        <translation>Colorear por &amp;diferencia de longitud</translation>
    </message>
    <message>
        <source>Shared edges are purple where the right tree&apos;s is shorter, and green where it is longer</source>
        <translation>Las ramas compartidas son moradas si la del árbol derecho es más corta, y verdes si es más larga</translation>
    </message>
    <message>
        <source>&amp;Supports</source>
        <translation>&amp;Soportes</translation>
    </message>
    <message>
        <source>Write supports on the edges that have room for them</source>
        <translation>Mostrar el soporte en las ramas donde quepa</translation>
    </message>
    <message>
        <source>It&amp;alic names</source>
        <translation>Nombres en c&amp;ursiva</translation>
    </message>
    <message>
        <source>U&amp;nderscores as spaces</source>
        <translation>&amp;Guiones bajos como espacios</translation>
    </message>
    <message>
        <source>Show &amp;unmatched leaves in grey</source>
        <translation>Mostrar en gris las &amp;hojas sin pareja</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>System default</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>%1 (illustration)</source>
        <translation>%1 (ilustrativo)</translation>
    </message>
    <message>
        <source>Regraft projects</source>
        <translation>Proyectos de Regraft</translation>
    </message>
    <message>
        <source>Mammals: morphology against molecules</source>
        <translation>Mamíferos: morfología frente a moléculas</translation>
    </message>
    <message>
        <source>Mammals by morphology</source>
        <translation>Mamíferos según la morfología</translation>
    </message>
    <message>
        <source>Mammals by molecules</source>
        <translation>Mamíferos según las moléculas</translation>
    </message>
    <message>
        <source>Bacteria: a horizontal gene transfer</source>
        <translation>Bacterias: una transferencia horizontal de genes</translation>
    </message>
    <message>
        <source>Species tree</source>
        <translation>Árbol de especies</translation>
    </message>
    <message>
        <source>Gene tree</source>
        <translation>Árbol de genes</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Anterior</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>No step is needed.</source>
        <translation>No hace falta ningún paso.</translation>
    </message>
    <message>
        <source>Searching for a short plan…</source>
        <translation>Buscando un plan corto…</translation>
    </message>
    <message>
        <source>Search harder</source>
        <translation>Buscar más</translation>
    </message>
    <message>
        <source>Left name</source>
        <translation>Nombre izq.</translation>
    </message>
    <message>
        <source>Right name</source>
        <translation>Nombre der.</translation>
    </message>
    <message>
        <source>Likely matches</source>
        <translation>Coincidencias probables</translation>
    </message>
    <message>
        <source>Match names</source>
        <translation>Emparejar nombres</translation>
    </message>
    <message>
        <source>The right tree takes the left name</source>
        <translation>El árbol derecho toma el nombre del izquierdo</translation>
    </message>
    <message>
        <source>Likely matches. None is used until you accept it.</source>
        <translation>Coincidencias probables. Ninguna se usa hasta que la acepte.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Accept all</source>
        <translation>Aceptar todas</translation>
    </message>
    <message>
        <source>Both trees have the same names.</source>
        <translation>Ambos árboles tienen los mismos nombres.</translation>
    </message>
    <message>
        <source>Show them in grey in the trees</source>
        <translation>Verlos en gris en los árboles</translation>
    </message>
    <message>
        <source>Rename from a table…</source>
        <translation>Renombrar con tabla…</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Elegir un archivo…</translation>
    </message>
    <message>
        <source>Another tree of the same file…</source>
        <translation>Otro árbol del mismo archivo…</translation>
    </message>
    <message>
        <source>Left tree</source>
        <translation>Árbol izquierdo</translation>
    </message>
    <message>
        <source>Right tree</source>
        <translation>Árbol derecho</translation>
    </message>
    <message>
        <source>Drop a file here, or paste a tree</source>
        <translation>Suelte aquí un archivo o pegue un árbol</translation>
    </message>
    <message>
        <source>%1
Leaves: %2</source>
        <translation>%1
Hojas: %2</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Recientes</translation>
    </message>
    <message>
        <source>What you open will be listed here.</source>
        <translation>Lo que abra aparecerá aquí.</translation>
    </message>
    <message>
        <source>Try an example</source>
        <translation>Pruebe un ejemplo</translation>
    </message>
    <message>
        <source>How do two trees differ?</source>
        <translation>¿En qué difieren dos árboles?</translation>
    </message>
    <message>
        <source>%1, after step %2</source>
        <translation>%1, tras el paso %2</translation>
    </message>
    <message>
        <source>Rows %1 to %2 of %3</source>
        <translation>Filas %1 a %2 de %3</translation>
    </message>
    <message>
        <source>For the steps, the left tree&apos;s lengths are multiplied by %1 and the right tree&apos;s by %2.</source>
        <translation>Para los pasos, las longitudes del árbol izquierdo se multiplican por %1 y las del derecho por %2.</translation>
    </message>
    <message>
        <source>Name left out</source>
        <translation>Nombre omitido</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Edges are cut off at the sides of the trees.</source>
        <translation>Las ramas están recortadas en los lados de los árboles.</translation>
    </message>
    <message>
        <source>Str&amp;etch edges</source>
        <translation>Estirar las ra&amp;mas</translation>
    </message>
    <message>
        <source>S&amp;hrink edges</source>
        <translation>Encoger las ramas</translation>
    </message>
    <message>
        <source>Resume unfinished work</source>
        <translation>Reanudar lo pendiente</translation>
    </message>
    <message>
        <source>The comparison did not finish.</source>
        <translation>La comparación no terminó.</translation>
    </message>
    <message>
        <source>The search did not finish.</source>
        <translation>La búsqueda no terminó.</translation>
    </message>
    <message>
        <source>Moves without room for their arrow or number: %1.</source>
        <translation>Movimientos sin espacio para su flecha o su número: %1.</translation>
    </message>
    <message>
        <source>Supports without room are left out: %1 on shared edges, %2 on differing ones.</source>
        <translation>Se omiten los soportes que no caben: %1 en ramas compartidas, %2 en ramas distintas.</translation>
    </message>
    <message>
        <source>Supports are left out at this size.</source>
        <translation>A este tamaño se omiten los soportes.</translation>
    </message>
    <message>
        <source>fewest moves: %1</source>
        <translation>movimientos mínimos: %1</translation>
    </message>
    <message>
        <source>fewest moves: at most %1, at least %2</source>
        <translation>movimientos mínimos: como máximo %1, como mínimo %2</translation>
    </message>
    <message>
        <source>%1 (%2 if the shared edges stay)</source>
        <translation>%1 (%2 si se conservan las ramas compartidas)</translation>
    </message>
    <message>
        <source>The kind of plan</source>
        <translation>El tipo de plan</translation>
    </message>
    <message>
        <source>move %1 of %2</source>
        <translation>movimiento %1 de %2</translation>
    </message>
    <message>
        <source>left %1%, right %2%</source>
        <translation>izq. %1%, der. %2%</translation>
    </message>
    <message>
        <source>Type a name to add it</source>
        <translation>Escriba un nombre para añadirlo</translation>
    </message>
    <message>
        <source>Root</source>
        <translation>Enraizar</translation>
    </message>
    <message>
        <source>M&amp;easures…</source>
        <translation>M&amp;edidas…</translation>
    </message>
    <message>
        <source>Quartets, information and the taxa that agree: distances that one stray taxon cannot saturate</source>
        <translation>Cuartetos, información y taxones que concuerdan: distancias que un taxón errante no puede saturar</translation>
    </message>
    <message>
        <source>Supports and rea&amp;ding…</source>
        <translation>Soportes y le&amp;ctura…</translation>
    </message>
    <message>
        <source>For each tree: its threshold, which labels are its supports, their scale, and the code page</source>
        <translation>Para cada árbol: su umbral, qué rótulos son sus soportes, su escala y la página de códigos</translation>
    </message>
    <message>
        <source>Plain Newick, for any program</source>
        <translation>Newick simple, para cualquier programa</translation>
    </message>
    <message>
        <source>Newick with annotations</source>
        <translation>Newick con anotaciones</translation>
    </message>
    <message>
        <source>NEXUS with annotations</source>
        <translation>NEXUS con anotaciones</translation>
    </message>
    <message>
        <source>&amp;Shortest routes (STT)</source>
        <translation>Rutas más corta&amp;s (STT)</translation>
    </message>
    <message>
        <source>Fewest &amp;moves (SPR)</source>
        <translation>&amp;Movimientos mínimos (SPR)</translation>
    </message>
    <message>
        <source>The fewest subtrees that must move, however far</source>
        <translation>El menor número de subárboles que deben moverse, sin importar la distancia</translation>
    </message>
    <message>
        <source>All moves in one pict&amp;ure</source>
        <translation>Todos los movimientos en &amp;una imagen</translation>
    </message>
    <message>
        <source>All moves in one picture</source>
        <translation>Todos los movimientos en una imagen</translation>
    </message>
    <message>
        <source>On the left tree, an arrow from where each clade is to where it goes</source>
        <translation>En el árbol izquierdo, una flecha de donde está cada clado a donde se mueve</translation>
    </message>
    <message>
        <source>Nothing moves: the trees differ only in resolution.</source>
        <translation>Nada se mueve: los árboles solo difieren en su resolución.</translation>
    </message>
    <message>
        <source>As arrows</source>
        <translation>Flechas</translation>
    </message>
    <message>
        <source>Left copy</source>
        <translation>Copia izq.</translation>
    </message>
    <message>
        <source>Right copy</source>
        <translation>Copia der.</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Names left out</source>
        <translation>Nombres omitidos</translation>
    </message>
    <message>
        <source>Select a left and a right name to make them one taxon</source>
        <translation>Seleccione un nombre izquierdo y uno derecho para hacerlos un solo taxón</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Unir</translation>
    </message>
    <message>
        <source>Newick, NEXUS, PhyloXML, NeXML and more, just as your program wrote it</source>
        <translation>Newick, NEXUS, PhyloXML, NeXML y más, tal como los escribió su programa</translation>
    </message>
    <message>
        <source>rooted trees</source>
        <translation>árboles enraizados</translation>
    </message>
    <message>
        <source>unrooted trees</source>
        <translation>árboles sin raíz</translation>
    </message>
    <message>
        <source>For a methods section: %1</source>
        <translation>Para una sección de métodos: %1</translation>
    </message>
    <message>
        <source>The groups that both trees have</source>
        <translation>Los grupos que tienen ambos árboles</translation>
    </message>
    <message>
        <source>Group (taxa)</source>
        <translation>Grupo (taxones)</translation>
    </message>
    <message>
        <source>%1 taxa</source>
        <translation>%1 taxones</translation>
    </message>
    <message>
        <source>Export rep&amp;ort…</source>
        <translation>Exportar inf&amp;orme…</translation>
    </message>
    <message>
        <source>Export the report</source>
        <translation>Exportar el informe</translation>
    </message>
    <message>
        <source>report</source>
        <translation>informe</translation>
    </message>
    <message>
        <source>Rename group</source>
        <translation>Renombrar grupo</translation>
    </message>
    <message>
        <source>Its name in pictures, sentences and tables (empty for the usual one):</source>
        <translation>Su nombre en imágenes, frases y tablas (vacío para el habitual):</translation>
    </message>
    <message>
        <source>Show o&amp;nly this clade</source>
        <translation>Mostrar solo este cla&amp;do</translation>
    </message>
    <message>
        <source>Rena&amp;me group…</source>
        <translation>Reno&amp;mbrar grupo…</translation>
    </message>
    <message>
        <source>E&amp;very taxon</source>
        <translation>Cada ta&amp;xón</translation>
    </message>
    <message>
        <source>The whole trees, in place of a backbone of named groups</source>
        <translation>Los árboles completos, en lugar de un esqueleto de grupos con nombre</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Atrás</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Filtrar por nombre</translation>
    </message>
    <message>
        <source>None matches.</source>
        <translation>Ninguna coincide.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>No step is needed among the groups in the picture.</source>
        <translation>No hace falta ningún paso entre los grupos de la imagen.</translation>
    </message>
    <message>
        <source>These are the steps among the groups in the picture.</source>
        <translation>Estos son los pasos entre los grupos de la imagen.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 archivos</translation>
    </message>
    <message>
        <source>%1% consensus of %2 trees of %3</source>
        <translation>Consenso al %1% de %2 árboles de %3</translation>
    </message>
    <message>
        <source>Edges without room for their counts: %1.</source>
        <translation>Ramas sin espacio para sus recuentos: %1.</translation>
    </message>
    <message>
        <source>Only the supports of differing edges are shown.</source>
        <translation>Solo se muestran los soportes de las ramas que difieren.</translation>
    </message>
    <message>
        <source>Counts are left out at this size.</source>
        <translation>A este tamaño se omiten los recuentos.</translation>
    </message>
    <message>
        <source>Among the links of one leaf</source>
        <translation>Entre los vínculos de una hoja</translation>
    </message>
    <message>
        <source>Without a link</source>
        <translation>Sin vínculo</translation>
    </message>
    <message>
        <source>%1 (strip %2)</source>
        <translation>%1 (franja %2)</translation>
    </message>
    <message>
        <source>Of %1 trees</source>
        <translation>De %1 árboles</translation>
    </message>
    <message>
        <source>Numbers are the percentage that agree, of those with the taxa to decide</source>
        <translation>Los números son el porcentaje que concuerda, de los que tienen los taxones para decidir</translation>
    </message>
    <message>
        <source>Agree</source>
        <translation>Concuerdan</translation>
    </message>
    <message>
        <source>Commoner alternative</source>
        <translation>Alternativa más común</translation>
    </message>
    <message>
        <source>Other alternative</source>
        <translation>La otra alternativa</translation>
    </message>
    <message>
        <source>Something else</source>
        <translation>Otra cosa</translation>
    </message>
    <message>
        <source>Cannot tell</source>
        <translation>No deciden</translation>
    </message>
    <message>
        <source>%1 others</source>
        <translation>otros %1</translation>
    </message>
    <message>
        <source>No value</source>
        <translation>Sin valor</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Árbol</translation>
    </message>
    <message>
        <source>RF distance to %1, in percent, on their common taxa</source>
        <translation>Distancia RF a %1, en porcentaje, sobre sus taxones comunes</translation>
    </message>
    <message>
        <source>RF distance to %1</source>
        <translation>Distancia RF a %1</translation>
    </message>
    <message>
        <source>The burn-in is grey.</source>
        <translation>El calentamiento va en gris.</translation>
    </message>
    <message>
        <source>Trees that cannot be compared: %1.</source>
        <translation>Árboles que no se pueden comparar: %1.</translation>
    </message>
    <message>
        <source>Axis %1 (%2% of the variation)</source>
        <translation>Eje %1 (%2% de la variación)</translation>
    </message>
    <message>
        <source>Classical scaling of normalised RF distances, each pair on its common taxa.</source>
        <translation>Escalamiento clásico de distancias RF normalizadas, cada par sobre sus taxones comunes.</translation>
    </message>
    <message>
        <source>Classical scaling of RF distances.</source>
        <translation>Escalamiento clásico de distancias RF.</translation>
    </message>
    <message>
        <source>Early trees are yellow, late ones violet.</source>
        <translation>Los primeros árboles son amarillos; los últimos, violetas.</translation>
    </message>
    <message>
        <source>Shown: an even sample of %1 of the %2 trees, without any that cannot be compared.</source>
        <translation>Se muestra una muestra uniforme de %1 de los %2 árboles, sin los que no se pueden comparar.</translation>
    </message>
    <message>
        <source>Reading the set…</source>
        <translation>Leyendo el conjunto…</translation>
    </message>
    <message>
        <source>Double-click to change the title</source>
        <translation>Doble clic para cambiar el título</translation>
    </message>
    <message>
        <source>Colour by: %1</source>
        <translation>Color por: %1</translation>
    </message>
    <message>
        <source>Traits</source>
        <translation>Rasgos</translation>
    </message>
    <message>
        <source>Link by species</source>
        <translation>Vincular por especie</translation>
    </message>
    <message>
        <source>Match by names</source>
        <translation>Emparejar por nombres</translation>
    </message>
    <message>
        <source>Link hosts to parasites, or genes to species, below. Names that are only spelled differently can be matched in the Taxa panel.</source>
        <translation>Vincule abajo hospedadores con parásitos, o genes con especies. Los nombres que solo se escriben distinto se emparejan en el panel Taxones.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Grupos</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordancia</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Colores</translation>
    </message>
    <message>
        <source>Click a value to choose its colour.</source>
        <translation>Haga clic en un valor para elegir su color.</translation>
    </message>
    <message>
        <source>Shaded clades</source>
        <translation>Clados sombreados</translation>
    </message>
    <message>
        <source>Name: %1</source>
        <translation>Nombre: %1</translation>
    </message>
    <message>
        <source>By their &amp;names</source>
        <translation>Por sus &amp;nombres</translation>
    </message>
    <message>
        <source>Link &amp;all copies of each name</source>
        <translation>Vincular &amp;todas las copias de cada nombre</translation>
    </message>
    <message>
        <source>For gene families: every leaf goes with all that have its name</source>
        <translation>Para familias génicas: cada hoja va con todas las que tienen su nombre</translation>
    </message>
    <message>
        <source>Link by &amp;species, taken from</source>
        <translation>Vincular por &amp;especie, tomada de</translation>
    </message>
    <message>
        <source>Link by a &amp;table…</source>
        <translation>Vincular por una ta&amp;bla…</translation>
    </message>
    <message>
        <source>Each row has a left and a right name, such as a host and its parasite</source>
        <translation>Cada fila tiene un nombre izquierdo y uno derecho, como un hospedador y su parásito</translation>
    </message>
    <message>
        <source>&amp;Concordance</source>
        <translation>&amp;Concordancia</translation>
    </message>
    <message>
        <source>For each edge of one tree, how many trees of the set agree</source>
        <translation>Para cada rama de un árbol, cuántos árboles del conjunto concuerdan</translation>
    </message>
    <message>
        <source>Ne&amp;xt tree of the set</source>
        <translation>Árbo&amp;l siguiente del conjunto</translation>
    </message>
    <message>
        <source>Pre&amp;vious tree of the set</source>
        <translation>Árbol anterior del con&amp;junto</translation>
    </message>
    <message>
        <source>Lin&amp;k leaves</source>
        <translation>&amp;Vincular hojas</translation>
    </message>
    <message>
        <source>Open &amp;folder of trees…</source>
        <translation>Abrir carpeta de árbo&amp;les…</translation>
    </message>
    <message>
        <source>Open tra&amp;its…</source>
        <translation>Abrir ras&amp;gos…</translation>
    </message>
    <message>
        <source>Tree with its c&amp;oncordance…</source>
        <translation>Árbol con su c&amp;oncordancia…</translation>
    </message>
    <message>
        <source>concordance</source>
        <translation>concordancia</translation>
    </message>
    <message>
        <source>&amp;Groups…</source>
        <translation>&amp;Grupos…</translation>
    </message>
    <message>
        <source>groups</source>
        <translation>grupos</translation>
    </message>
    <message>
        <source>&amp;Concordance…</source>
        <translation>&amp;Concordancia…</translation>
    </message>
    <message>
        <source>&amp;Colour by</source>
        <translation>&amp;Colorear por</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>&amp;Strips</source>
        <translation>&amp;Franjas</translation>
    </message>
    <message>
        <source>Strips</source>
        <translation>Franjas</translation>
    </message>
    <message>
        <source>&amp;Label by</source>
        <translation>&amp;Rotular por</translation>
    </message>
    <message>
        <source>The names in the files</source>
        <translation>Los nombres de los archivos</translation>
    </message>
    <message>
        <source>&amp;Fold by</source>
        <translation>&amp;Plegar por</translation>
    </message>
    <message>
        <source>&amp;Edit colours…</source>
        <translation>&amp;Editar colores…</translation>
    </message>
    <message>
        <source>Open a table of &amp;traits…</source>
        <translation>Abrir una &amp;tabla de rasgos…</translation>
    </message>
    <message>
        <source>&amp;Remove the traits</source>
        <translation>&amp;Quitar los rasgos</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Título</translation>
    </message>
    <message>
        <source>The title of this tree (empty for the name of its file):</source>
        <translation>El título de este árbol (vacío para el nombre de su archivo):</translation>
    </message>
    <message>
        <source>S&amp;hade and label…</source>
        <translation>Som&amp;brear y rotular…</translation>
    </message>
    <message>
        <source>Shade clade</source>
        <translation>Sombrear clado</translation>
    </message>
    <message>
        <source>The label of these taxa in both trees (empty for none):</source>
        <translation>El rótulo de estos taxones en ambos árboles (vacío para ninguno):</translation>
    </message>
    <message>
        <source>Remo&amp;ve all shading</source>
        <translation>&amp;Quitar todo el sombreado</translation>
    </message>
    <message>
        <source>&amp;Title…</source>
        <translation>&amp;Título…</translation>
    </message>
    <message>
        <source>C&amp;oncordance as numbers</source>
        <translation>C&amp;oncordancia como números</translation>
    </message>
    <message>
        <source>&amp;Zoom</source>
        <translation>&amp;Zoom</translation>
    </message>
    <message>
        <source>T&amp;raits</source>
        <translation>&amp;Rasgos</translation>
    </message>
    <message>
        <source>Viruses, with traits: a reassortment</source>
        <translation>Virus, con rasgos: un reordenamiento</translation>
    </message>
    <message>
        <source>Segment 1</source>
        <translation>Segmento 1</translation>
    </message>
    <message>
        <source>Segment 2</source>
        <translation>Segmento 2</translation>
    </message>
    <message>
        <source>Edge</source>
        <translation>Rama</translation>
    </message>
    <message>
        <source>Edges with most conflict</source>
        <translation>Ramas con más conflicto</translation>
    </message>
    <message>
        <source>Taxon</source>
        <translation>Taxón</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Parte (%)</translation>
    </message>
    <message>
        <source>Taxa behind the conflict</source>
        <translation>Taxones que causan el conflicto</translation>
    </message>
    <message>
        <source>The trees are too large and too different for this.</source>
        <translation>Los árboles son demasiado grandes y distintos para esto.</translation>
    </message>
    <message>
        <source>Each conflict is shared among the fewest taxa whose removal would end it.</source>
        <translation>Cada conflicto se reparte entre los menos taxones cuya eliminación lo resolvería.</translation>
    </message>
    <message>
        <source>From an even sample of %1 trees.</source>
        <translation>De una muestra uniforme de %1 árboles.</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>No two taxa have the same value.</source>
        <translation>No hay dos taxones con el mismo valor.</translation>
    </message>
    <message>
        <source>The root does not count.</source>
        <translation>La raíz no cuenta.</translation>
    </message>
    <message>
        <source>Play in tree</source>
        <translation>Ver en el árbol</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>1 tree</source>
        <translation>1 árbol</translation>
    </message>
    <message>
        <source>%1 trees</source>
        <translation>%1 árboles</translation>
    </message>
    <message>
        <source>This edge on the left, and its rival on the right. Click to play the move.</source>
        <translation>Esta rama a la izquierda y su rival a la derecha. Haga clic para ver el movimiento.</translation>
    </message>
    <message>
        <source>Rivals</source>
        <translation>Rivales</translation>
    </message>
    <message>
        <source>Back to the list of edges</source>
        <translation>Volver a la lista de ramas</translation>
    </message>
    <message>
        <source>All edges</source>
        <translation>Todas las ramas</translation>
    </message>
    <message>
        <source>trees for it: %1, against it: %2</source>
        <translation>árboles a favor: %1, en contra: %2</translation>
    </message>
    <message>
        <source>%1 (left) and %2 (right)</source>
        <translation>%1 (izquierda) y %2 (derecha)</translation>
    </message>
    <message>
        <source>Further warnings: %1.</source>
        <translation>Otras advertencias: %1.</translation>
    </message>
    <message>
        <source>It counts as supported from %1 on the left and %2 on the right.</source>
        <translation>Cuenta como respaldado a partir de %1 a la izquierda y %2 a la derecha.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Further strays, not listed: %1.</source>
        <translation>Otros taxones errantes, no enumerados: %1.</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Hallazgos</translation>
    </message>
    <message>
        <source>This group</source>
        <translation>Este grupo</translation>
    </message>
    <message>
        <source>is closer, on the left, to</source>
        <translation>a la izquierda está más cerca de</translation>
    </message>
    <message>
        <source>with</source>
        <translation>con</translation>
    </message>
    <message>
        <source>and on the right to</source>
        <translation>y a la derecha de</translation>
    </message>
    <message>
        <source>With less support</source>
        <translation>Con menos soporte</translation>
    </message>
    <message>
        <source>Findings not listed: %1, of which %2 are supported in both trees.</source>
        <translation>Hallazgos no enumerados: %1, de los cuales %2 tienen soporte en ambos árboles.</translation>
    </message>
    <message>
        <source>Findings not listed: %1.</source>
        <translation>Hallazgos no enumerados: %1.</translation>
    </message>
    <message>
        <source>The findings as pictures</source>
        <translation>Los hallazgos en imágenes</translation>
    </message>
    <message>
        <source>The first %1 findings as pictures</source>
        <translation>Los primeros %1 hallazgos en imágenes</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>The members of the groups in the table</source>
        <translation>Los miembros de los grupos de la tabla</translation>
    </message>
    <message>
        <source>A group keeps the name of a taxon if no more than one in twenty is missing or foreign.</source>
        <translation>Un grupo conserva el nombre de un taxón si como mucho uno de cada veinte falta o es ajeno.</translation>
    </message>
    <message>
        <source>Only strong branches have their supports shown (%1).</source>
        <translation>Solo se muestran los soportes de las ramas con soporte alto (%1).</translation>
    </message>
    <message>
        <source>Only weak branches have their supports shown (%1).</source>
        <translation>Solo se muestran los soportes de las ramas con soporte bajo (%1).</translation>
    </message>
    <message>
        <source>Weak: below %1</source>
        <translation>Bajo: menos de %1</translation>
    </message>
    <message>
        <source>Conflict inside</source>
        <translation>Conflicto dentro</translation>
    </message>
    <message>
        <source>Regions of conflict inside</source>
        <translation>Regiones de conflicto dentro</translation>
    </message>
    <message>
        <source>No clade in this tree</source>
        <translation>No es un clado en este árbol</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>%1 groups</source>
        <translation>%1 grupos</translation>
    </message>
    <message>
        <source>step %1 of %2</source>
        <translation>paso %1 de %2</translation>
    </message>
    <message>
        <source>whole trees: %1</source>
        <translation>árboles enteros: %1</translation>
    </message>
    <message>
        <source>RF %1</source>
        <translation>RF %1</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>%1 excluidos</translation>
    </message>
    <message>
        <source>after renaming</source>
        <translation>tras renombrar</translation>
    </message>
    <message>
        <source>&amp;Findings…</source>
        <translation>&amp;Hallazgos…</translation>
    </message>
    <message>
        <source>findings</source>
        <translation>hallazgos</translation>
    </message>
    <message>
        <source>A short PDF: the first findings with their pictures, and the backbone</source>
        <translation>Un PDF breve: los primeros hallazgos con sus imágenes, y el esqueleto</translation>
    </message>
    <message>
        <source>Set these taxa asi&amp;de</source>
        <translation>&amp;Apartar estos taxones</translation>
    </message>
    <message>
        <source>&amp;Whole region</source>
        <translation>Re&amp;gión entera</translation>
    </message>
    <message>
        <source>This finding among all the conflict that it is tangled with</source>
        <translation>Este hallazgo entre todo el conflicto con el que está enredado</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Hallazgo</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>No conflict among these groups.</source>
        <translation>No hay conflicto entre estos grupos.</translation>
    </message>
    <message>
        <source>No conflict.</source>
        <translation>No hay conflicto.</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Apartar</translation>
    </message>
    <message>
        <source>Remove it from both trees. Undo brings it back.</source>
        <translation>Quitarlo de ambos árboles. Deshacer lo recupera.</translation>
    </message>
    <message>
        <source>Set all %1 aside</source>
        <translation>Apartar los %1</translation>
    </message>
    <message>
        <source>Set one aside</source>
        <translation>Apartar uno</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 más</translation>
    </message>
    <message>
        <source>On an outgroup…</source>
        <translation>En un grupo externo…</translation>
    </message>
    <message>
        <source>At the midpoint</source>
        <translation>En el punto medio</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Cambiar…</translation>
    </message>
    <message>
        <source>%1 (assumed)</source>
        <translation>%1 (supuesto)</translation>
    </message>
    <message>
        <source>Among groups</source>
        <translation>Entre grupos</translation>
    </message>
    <message>
        <source>Which phyla, families or other groups are placed differently</source>
        <translation>Qué filos, familias u otros grupos ocupan lugares distintos</translation>
    </message>
    <message>
        <source>&amp;Next finding</source>
        <translation>Hallazgo &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous finding</source>
        <translation>Hallazgo a&amp;nterior</translation>
    </message>
    <message>
        <source>The trees were compared as %1 on their %2 common taxa with Regraft %3.</source>
        <translation>Los árboles se compararon como %1 sobre sus %2 taxones comunes con Regraft %3.</translation>
    </message>
    <message>
        <source>The trees were compared as %1 on %2 links between their leaves with Regraft %3.</source>
        <translation>Los árboles se compararon como %1 sobre %2 vínculos entre sus hojas con Regraft %3.</translation>
    </message>
    <message>
        <source>The left tree&apos;s supports were taken from: %1.</source>
        <translation>Los soportes del árbol izquierdo se tomaron de: %1.</translation>
    </message>
    <message>
        <source>The right tree&apos;s supports were taken from: %1.</source>
        <translation>Los soportes del árbol derecho se tomaron de: %1.</translation>
    </message>
    <message>
        <source>Where a branch has several supports, number %1 was used.</source>
        <translation>Donde una rama tiene varios soportes, se usó el número %1.</translation>
    </message>
    <message>
        <source>Their Robinson-Foulds distance is %1 (%2%).</source>
        <translation>Su distancia de Robinson-Foulds es %1 (%2%).</translation>
    </message>
    <message>
        <source>Their Robinson-Foulds distance is %1 (%2%), of which %3 comes from branches that only part the links of one leaf.</source>
        <translation>Su distancia de Robinson-Foulds es %1 (%2%), de la que %3 se debe a ramas que solo separan los vínculos de una hoja.</translation>
    </message>
    <message>
        <source>Each finding rests on two conflicting branches, one of each tree, and gives their supports.</source>
        <translation>Cada hallazgo se basa en dos ramas en conflicto, una de cada árbol, y da sus soportes.</translation>
    </message>
    <message>
        <source>The one tree left of %1</source>
        <translation>El único árbol que queda de %1</translation>
    </message>
    <message>
        <source>Of a leaf with many links, only some are drawn.</source>
        <translation>De una hoja con muchos vínculos solo se dibujan algunos.</translation>
    </message>
    <message>
        <source>Of 1 tree</source>
        <translation>De 1 árbol</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The yellow band marks %1.</source>
        <translation>La banda amarilla marca %1.</translation>
    </message>
    <message>
        <source>Highlighted names are those that were searched for or chosen.</source>
        <translation>Los nombres resaltados son los buscados o elegidos.</translation>
    </message>
    <message>
        <source>RF %1 (%2 within one leaf&apos;s links)</source>
        <translation>RF %1 (%2 entre los vínculos de una hoja)</translation>
    </message>
    <message>
        <source>Match by</source>
        <translation>Emparejar por</translation>
    </message>
    <message>
        <source>Column with the leaves&apos; names</source>
        <translation>Columna con los nombres de las hojas</translation>
    </message>
    <message>
        <source>The table has a header</source>
        <translation>La tabla tiene encabezado</translation>
    </message>
    <message>
        <source>Split lineages into ranks</source>
        <translation>Dividir los linajes en rangos</translation>
    </message>
    <message>
        <source>Use the table&apos;s own colours</source>
        <translation>Usar los colores de la tabla</translation>
    </message>
    <message>
        <source>Match names that differ only in punctuation</source>
        <translation>Emparejar nombres que solo difieren en la puntuación</translation>
    </message>
    <message>
        <source>Leaf</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Name in the table</source>
        <translation>Nombre en la tabla</translation>
    </message>
    <message>
        <source>Match the selected pairs too; a click leaves one out</source>
        <translation>Emparejar también los pares seleccionados; un clic omite uno</translation>
    </message>
    <message>
        <source>By a &amp;part of their names, or a column</source>
        <translation>Por una &amp;parte de sus nombres, o una columna</translation>
    </message>
    <message>
        <source>Ignore the trees&apos; &amp;weights</source>
        <translation>Ignorar los pe&amp;sos de los árboles</translation>
    </message>
    <message>
        <source>For the trait that folds the trees, or else colours them</source>
        <translation>Para el rasgo que pliega los árboles o, si no, los colorea</translation>
    </message>
    <message>
        <source>Its &amp;numbers are categories</source>
        <translation>Sus &amp;números son categorías</translation>
    </message>
    <message>
        <source>Its “NA” and the like are &amp;values</source>
        <translation>Sus «NA» y similares son &amp;valores</translation>
    </message>
    <message>
        <source>CSV, TSV, .xlsx or iTOL, with the names of the taxa in any column</source>
        <translation>CSV, TSV, .xlsx o iTOL, con los nombres de los taxones en cualquier columna</translation>
    </message>
    <message>
        <source>Read the table &amp;otherwise…</source>
        <translation>Leer la tabla de &amp;otro modo…</translation>
    </message>
    <message>
        <source>Concordance as pies an&amp;d numbers</source>
        <translation>Concor&amp;dancia como sectores y números</translation>
    </message>
    <message>
        <source>%1: the largest clade of only these holds %2 of %3 on the left, and %4 on the right.</source>
        <translation>%1: el mayor clado con solo estos tiene %2 de %3 a la izquierda, y %4 a la derecha.</translation>
    </message>
    <message>
        <source>A tree can have several of these rivals.</source>
        <translation>Un árbol puede tener varios de estos rivales.</translation>
    </message>
    <message>
        <source>Trees with only rarer ones: %1.</source>
        <translation>Árboles con solo otros más raros: %1.</translation>
    </message>
    <message>
        <source>Taxa without a known value are passed over: %1.</source>
        <translation>Se pasan por alto los taxones sin valor conocido: %1.</translation>
    </message>
    <message>
        <source>Groups by %3 that are monophyletic in one tree only: %1 of %2, listed first. Percentages are of the largest part.</source>
        <translation>Grupos por %3 que son monofiléticos en un solo árbol: %1 de %2, listados primero. Los porcentajes son de la parte mayor.</translation>
    </message>
</context>
<context>
    <name>ReadingDialog</name>
    <message>
        <source>Supports and reading</source>
        <translation>Soportes y lectura</translation>
    </message>
    <message>
        <source>Supports</source>
        <translation>Soportes</translation>
    </message>
    <message>
        <source>Choose support</source>
        <translation>Elegir soporte</translation>
    </message>
    <message>
        <source>As read</source>
        <translation>Como se leyó</translation>
    </message>
    <message>
        <source>As read: %1</source>
        <translation>Como se leyó: %1</translation>
    </message>
    <message>
        <source>%1: %2 to %3</source>
        <translation>%1: de %2 a %3</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguno</translation>
    </message>
    <message>
        <source>Full support is</source>
        <translation>Soporte máximo</translation>
    </message>
    <message>
        <source>Scale of supports</source>
        <translation>Escala de los soportes</translation>
    </message>
    <message>
        <source>No supports are in use.</source>
        <translation>No se usa ningún soporte.</translation>
    </message>
    <message>
        <source>Collapse below</source>
        <translation>Colapsar bajo</translation>
    </message>
    <message>
        <source>Collapse weak left edges</source>
        <translation>Colapsar ramas izquierdas débiles</translation>
    </message>
    <message>
        <source>Collapse weak right edges</source>
        <translation>Colapsar ramas derechas débiles</translation>
    </message>
    <message>
        <source>Annotations</source>
        <translation>Anotaciones</translation>
    </message>
    <message>
        <source>Parts of the names</source>
        <translation>Parte de los nombres</translation>
    </message>
    <message>
        <source>Changing this reads the file again</source>
        <translation>Al cambiar esto se vuelve a leer el archivo</translation>
    </message>
    <message>
        <source>{…}, #1 and $1 are</source>
        <translation>{…}, #1 y $1 son</translation>
    </message>
    <message>
        <source>Code page</source>
        <translation>Página de códigos</translation>
    </message>
    <message>
        <source>another kind</source>
        <translation>otro tipo</translation>
    </message>
    <message>
        <source>Their kind</source>
        <translation>Su tipo</translation>
    </message>
    <message>
        <source>Strong from</source>
        <translation>Alto desde</translation>
    </message>
    <message>
        <source>Kind of supports</source>
        <translation>Tipo de soportes</translation>
    </message>
    <message>
        <source>Strong support</source>
        <translation>Soporte alto</translation>
    </message>
</context>
<context>
    <name>Recovery</name>
    <message>
        <source>Unsaved work would not survive a crash: %1 cannot be written to.</source>
        <translation>El trabajo sin guardar no sobreviviría a un fallo: no se puede escribir en %1.</translation>
    </message>
</context>
<context>
    <name>SearchBox</name>
    <message>
        <source>Find a taxon or clade</source>
        <translation>Buscar taxón o clado</translation>
    </message>
    <message>
        <source>Not among the common names</source>
        <translation>Ese nombre no es común a ambos árboles</translation>
    </message>
</context>
<context>
    <name>Selection</name>
    <message>
        <source>Fold clade</source>
        <translation>Plegar clado</translation>
    </message>
    <message>
        <source>Unfold clade</source>
        <translation>Desplegar clado</translation>
    </message>
</context>
<context>
    <name>StyleForm</name>
    <message>
        <source>One column</source>
        <translation>Una columna</translation>
    </message>
    <message>
        <source>Two columns</source>
        <translation>Dos columnas</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Personalizado</translation>
    </message>
    <message>
        <source>Journal size</source>
        <translation>Tamaño de revista</translation>
    </message>
</context>
<context>
    <name>TreeEdits</name>
    <message>
        <source>Reroot</source>
        <translation>Reenraizar</translation>
    </message>
    <message>
        <source>Root on outgroup</source>
        <translation>Enraizar con grupo externo</translation>
    </message>
    <message>
        <source>Root at the midpoint</source>
        <translation>Enraizar en el punto medio</translation>
    </message>
    <message>
        <source>Root like the other tree</source>
        <translation>Enraizar como el otro árbol</translation>
    </message>
    <message>
        <source>The trees now compare rooted.</source>
        <translation>Los árboles ahora se comparan enraizados.</translation>
    </message>
    <message>
        <source>The trees still compare unrooted, so the root changes only the picture.</source>
        <translation>Los árboles aún se comparan sin raíz, así que la raíz solo cambia la imagen.</translation>
    </message>
    <message>
        <source>Keep only the taxa that agree</source>
        <translation>Conservar solo los taxones que concuerdan</translation>
    </message>
    <message>
        <source>Set aside</source>
        <translation>Apartar</translation>
    </message>
</context>
<context>
    <name>TreePicker</name>
    <message>
        <source>Trees in the file</source>
        <translation>Árboles del archivo</translation>
    </message>
    <message>
        <source>Trees in %1</source>
        <translation>Árboles de %1</translation>
    </message>
    <message>
        <source>Show on the left</source>
        <translation>Mostrar a la izquierda</translation>
    </message>
    <message>
        <source>Show on the right</source>
        <translation>Mostrar a la derecha</translation>
    </message>
    <message>
        <source>Distances to %1</source>
        <translation>Distancias a %1</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Árbol</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Common taxa</source>
        <translation>Taxones comunes</translation>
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
        <translation>A lo largo del archivo</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Mapa</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Lista</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Burn-in</source>
        <translation>Calentamiento</translation>
    </message>
    <message>
        <source>The first trees of each file take no part in the map, the consensus or the concordance</source>
        <translation>Los primeros árboles de cada archivo no entran en el mapa, el consenso ni la concordancia</translation>
    </message>
    <message>
        <source>It has the edges of more than half of the trees, and of at least this share</source>
        <translation>Tiene las ramas de más de la mitad de los árboles, y de al menos esta proporción</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>This plot…</source>
        <translation>Este gráfico…</translation>
    </message>
    <message>
        <source>All pairwise distances…</source>
        <translation>Todas las distancias por pares…</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Export the plot</source>
        <translation>Exportar el gráfico</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>gráfico</translation>
    </message>
    <message>
        <source>distances</source>
        <translation>distancias</translation>
    </message>
    <message>
        <source>Majority</source>
        <translation>Mayoría</translation>
    </message>
    <message>
        <source>Consensus on the left</source>
        <translation>Consenso a la izquierda</translation>
    </message>
    <message>
        <source>Consensus on the right</source>
        <translation>Consenso a la derecha</translation>
    </message>
    <message>
        <source>Most central tree</source>
        <translation>Árbol más central</translation>
    </message>
    <message>
        <source>Shows the tree that is nearest to the others. Unlike a consensus, this needs no taxa that all trees have.</source>
        <translation>Muestra el árbol más cercano a los demás. A diferencia de un consenso, no necesita taxones que tengan todos los árboles.</translation>
    </message>
</context>
</TS>
