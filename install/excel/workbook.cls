Option Explicit

' Binds the calls in a workbook that was written by mechcells, or saved on another computer.

Private WithEvents Host As Application

Private Sub Workbook_Open()
    Dim Opened As Workbook
    Set Host = Application
    For Each Opened In Application.Workbooks
        Bind Opened
    Next Opened
End Sub

Private Sub Host_WorkbookOpen(ByVal Wb As Workbook)
    If Not Wb.IsAddin Then Bind Wb
End Sub

Private Sub Bind(ByVal Opened As Workbook)
    Dim WasSaved As Boolean
    ' A protected sheet cannot be mended, and must still open.
    On Error Resume Next
    WasSaved = Opened.Saved
    Relink Opened
    EnterAgain Opened
    Opened.Saved = WasSaved
End Sub

' Excel stores the path that the add-in had where the workbook was saved.
Private Sub Relink(ByVal Opened As Workbook)
    Dim Links As Variant, Link As Variant, Ending As String
    Links = Opened.LinkSources(xlExcelLinks)
    If IsEmpty(Links) Then Exit Sub
    Ending = "\{{FILE_NAME}}"
    For Each Link In Links
        If LCase$(Right$("\" & Replace(Link, "/", "\"), Len(Ending))) = Ending Then
            If LCase$(Link) <> LCase$(ThisWorkbook.FullName) Then Opened.ChangeLink Link, ThisWorkbook.FullName, xlLinkTypeExcelLinks
        End If
    Next Link
End Sub

' The place of the first call of one of our functions in a formula, or 0.
Private Function FirstCall(ByVal Formula As String) As Long
    Static Known As String
    Dim Opening As Long, Start As Long
    If Len(Known) = 0 Then
{{KNOWN_NAMES}}
    End If
    Formula = UCase$(Formula)
    Opening = InStr(Formula, "(")
    Do While Opening > 0
        Start = Opening
        Do While Start > 1
            If Not (Mid$(Formula, Start - 1, 1) Like "[A-Z0-9_]") Then Exit Do
            Start = Start - 1
        Loop
        If Start < Opening And InStr(Known, " " & Mid$(Formula, Start, Opening - Start) & " ") > 0 Then
            FirstCall = Start
            Exit Function
        End If
        Opening = InStr(Opening + 1, Formula, "(")
    Loop
End Function

Private Function FormulaCells(ByVal Page As Worksheet) As Range
    On Error Resume Next
    Set FormulaCells = Page.UsedRange.SpecialCells(xlCellTypeFormulas)
End Function

Private Function IsUnbound(ByVal Item As Range) As Boolean
    If Item.HasArray Then
        Item.CurrentArray.Calculate
    Else
        Item.Calculate
    End If
    If IsError(Item.Value) Then IsUnbound = (Item.Value = CVErr(xlErrName))
End Function

Private Sub EnterAgain(ByVal Opened As Workbook)
    Dim Page As Worksheet, Found As Range, Item As Range, Waiting As New Collection
    Dim Place As Long, Mode As Long, IsTested As Boolean
    For Each Page In Opened.Worksheets
        Set Found = FormulaCells(Page)
        If Not Found Is Nothing Then
            For Each Item In Found.Cells
                Place = FirstCall(Item.Formula)
                ' One formula that starts with a call tells whether the workbook is bound already.
                If Place = 2 And Not IsTested Then
                    If Not IsUnbound(Item) Then Exit Sub
                    IsTested = True
                End If
                If Place > 0 Then Waiting.Add Item
            Next Item
        End If
    Next Page
    If Waiting.Count = 0 Then Exit Sub
    Mode = Application.Calculation
    Application.Calculation = xlCalculationManual
    For Each Item In Waiting
        EnterCell Item
    Next Item
    Application.Calculation = Mode
End Sub

' As an Object, so that an Excel without Formula2 can compile this.
Private Sub EnterCell(ByVal Item As Object)
    On Error Resume Next
    If Item.HasArray Then
        If Item.Address = Item.CurrentArray.Cells(1, 1).Address Then Item.CurrentArray.FormulaArray = Item.FormulaArray
        Exit Sub
    End If
    Item.Formula2 = Item.Formula2
    If Err.Number <> 0 Then Item.Formula = Item.Formula
End Sub
