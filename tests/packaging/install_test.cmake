# The installed programs are complete, and do the main job on the installed examples.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)

install_component(programs)
set(share ${WORK}/prefix/share)

file(GLOB catalogues RELATIVE ${SOURCE} ${SOURCE}/translations/*.ts)
list(TRANSFORM catalogues REPLACE "(.+)\\.ts$" "regraft/\\1.qm")
foreach(file IN ITEMS applications/regraft.desktop mime/packages/regraft.xml
        icons/hicolor/scalable/apps/regraft.svg man/man1/regraft.1 man/man1/regraft-cli.1
        doc/regraft/using/formats.md ${catalogues})
    if(NOT EXISTS ${share}/${file})
        message(SEND_ERROR "${file} is not installed")
    endif()
endforeach()

set(pair ${share}/regraft/examples/bacteria-species.tre ${share}/regraft/examples/bacteria-gene.tre)
run(prefix/bin/regraft-cli compare ${pair} --json)
string(JSON leaves GET "${output}" common_leaves)
if(NOT leaves EQUAL 12)
    message(SEND_ERROR "regraft-cli found ${leaves} of the 12 leaves")
endif()

run(prefix/bin/regraft ${pair} --export figure.svg)
file(READ ${WORK}/figure.svg figure)
if(NOT figure MATCHES ">Acinetobacter<")
    message(SEND_ERROR "The figure lacks a name")
endif()
