Attribute VB_Name = "MechcellsFunctions"
Option Explicit

' Everything that starts Python is private and fixed when the add-in is built. No setting is read
' from a workbook, from a file beside one, or from the environment.

#If Win64 Then
Private Const DLL_NAME As String = "{{DLL_64}}"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "{{DLL_64}}" (ByRef Result As Variant, Optional ByVal Config As String = "", Optional ByVal Mode As Long = 1) As Long
#Else
Private Const DLL_NAME As String = "{{DLL_32}}"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "{{DLL_32}}" (ByRef Result As Variant, Optional ByVal Config As String = "", Optional ByVal Mode As Long = 1) As Long
#End If
Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal FileName As LongPtr) As LongPtr

Private DllIsLoaded As Boolean
Private HasWarned As Boolean

Private Function ServerCommand() As String
    ServerCommand = {{COMMAND}}
End Function

Private Function TryDll(ByVal Folder As String) As Boolean
    Dim FullName As String
    FullName = Folder & "\" & DLL_NAME
    TryDll = (LoadLibraryW(StrPtr(FullName)) <> 0)
End Function

Private Function PythonServer() As Object
    Dim Started As Variant
{{LOAD_DLL}}
    If Not DllIsLoaded Then Err.Raise 1000, , DLL_NAME & " cannot be loaded."
    If XLPyDLLActivateAuto(Started, ServerCommand(), 1) <> 0 Then Err.Raise 1000, , CStr(Started)
    Set PythonServer = Started
End Function

Private Function AsCell(ByVal Item As Variant) As Variant
    AsCell = Item
    If VarType(Item) <> vbString Then Exit Function
    Select Case Item
        Case "#VALUE!": AsCell = CVErr(xlErrValue)
        Case "#NUM!": AsCell = CVErr(xlErrNum)
        Case "#N/A": AsCell = CVErr(xlErrNA)
        Case "#DIV/0!": AsCell = CVErr(xlErrDiv0)
        Case "#REF!": AsCell = CVErr(xlErrRef)
        Case "#NAME?": AsCell = CVErr(xlErrName)
        Case "#NULL!": AsCell = CVErr(xlErrNull)
        Case "#GETTING_DATA": AsCell = CVErr(2043)
        Case "#SPILL!": AsCell = CVErr(2045)
        Case "#CALC!": AsCell = CVErr(2050)
    End Select
End Function

Private Function HasColumns(ByRef Items As Variant) As Boolean
    On Error Resume Next
    HasColumns = (UBound(Items, 2) >= LBound(Items, 2))
End Function

Private Function AsCells(ByVal Items As Variant) As Variant
    Dim i As Long, j As Long
    If Not IsArray(Items) Then
        AsCells = AsCell(Items)
        Exit Function
    End If
    If HasColumns(Items) Then
        For i = LBound(Items, 1) To UBound(Items, 1)
            For j = LBound(Items, 2) To UBound(Items, 2)
                Items(i, j) = AsCell(Items(i, j))
            Next j
        Next i
    Else
        For i = LBound(Items) To UBound(Items)
            Items(i) = AsCell(Items(i))
        Next i
    End If
    AsCells = Items
End Function

' Reading a range here saves Python a round trip for each argument. A date must stay a date, so
' that it is refused; a currency format must not round the number.
Private Function Contents(ByVal Item As Variant) As Variant
    Dim Found As Variant, i As Long, j As Long
    If Not IsObject(Item) Then
        Contents = Item
        Exit Function
    End If
    If Item.Areas.Count > 1 Then
        Contents = "#VALUE!"
        Exit Function
    End If
    Found = Item.Value
    If IsArray(Found) Then
        For i = 1 To UBound(Found, 1)
            For j = 1 To UBound(Found, 2)
                If VarType(Found(i, j)) = vbCurrency Then Found(i, j) = Item.Cells(i, j).Value2
            Next j
        Next i
    ElseIf VarType(Found) = vbCurrency Then
        Found = Item.Value2
    End If
    Contents = Found
End Function

' Fixed holds the function's name and its arguments; Further those of a ParamArray.
Private Function Compute(ByVal Fixed As Variant, ByVal Further As Variant) As Variant
    Dim Passed() As Variant, i As Long
    On Error GoTo Failed
    ReDim Passed(0 To UBound(Fixed) + UBound(Further) + 1)
    For i = 0 To UBound(Fixed)
        Passed(i) = Contents(Fixed(i))
    Next i
    For i = 0 To UBound(Further)
        Passed(UBound(Fixed) + 1 + i) = Contents(Further(i))
    Next i
    ' ThisWorkbook is the add-in: xlwings would run code that it finds in the workbook it is given.
    Compute = AsCells(PythonServer().CallUDF("{{BRIDGE}}", "call", Passed, ThisWorkbook, Application.Caller))
    Exit Function
Failed:
    Compute = CVErr(xlErrNA)
    If Not HasWarned Then
        HasWarned = True
        MsgBox "mechcells got no answer from Python. Run ""mechcells doctor""." & vbLf & vbLf & Err.Description, vbExclamation
    End If
End Function
