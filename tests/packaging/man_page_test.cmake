# A program's man page has exactly the flags of its --help, and of that of its COMMANDS.
include(${CMAKE_CURRENT_LIST_DIR}/support.cmake)

function(require_flags_of text_name text other_name other)
    string(REGEX MATCHALL "--[a-z][a-z-]*" flags "${text}")
    string(REGEX MATCHALL "--[a-z][a-z-]*" other_flags "${other}")
    if(NOT flags)
        message(FATAL_ERROR "${text_name} has no flags")
    endif()
    list(REMOVE_ITEM flags ${other_flags})
    if(flags)
        message(SEND_ERROR "${other_name} lacks ${flags}")
    endif()
endfunction()

run(${PROGRAM} --help)
set(help "${output}")
string(REPLACE "," ";" commands "${COMMANDS}")
foreach(command IN LISTS commands)
    run(${PROGRAM} ${command} --help)
    string(APPEND help "${output}")
endforeach()

cmake_path(GET PROGRAM STEM name)
file(READ ${SOURCE}/resources/packaging/${name}.1 page)
string(REPLACE "\\-" "-" page "${page}")

require_flags_of("${name} --help" "${help}" ${name}.1 "${page}")
require_flags_of(${name}.1 "${page}" "${name} --help" "${help}")
